read:
  altitude: Impostare la data, puntare al Sole, leggere in fondo all’ombra
how:
  altitude: "Girare lo gnomone sulla data di oggi. Poi girare tutta la meridiana finché l’ombra scende verticale, e leggere l’ora alla sua estremità. Ogni linea ha due numeri: uno per il mattino e uno per il pomeriggio."
  altitude_twice: Girare lo gnomone sulla data di oggi. Poi girare tutta la meridiana finché l’ombra scende verticale, e leggere l’ora alla sua estremità. Usare il primo calendario mentre il Sole sale, il secondo mentre scende.
key:
  fine_lines: Ogni {minutes}~minuti
plate:
  before_noon: Mentre il Sole sale
  after_noon: Mentre il Sole scende
  label: Per una lattina di Ø~{diameter}~mm, con uno gnomone di {length}~mm
note:
  near_noon: Verso mezzogiorno l’altezza del Sole cambia appena, e la meridiana è imprecisa. Se l’ombra si allunga ancora, mezzogiorno non è passato.
  overhead: Con il Sole molto alto l’ombra esce dall’etichetta e non dà l’ora.
part:
  label: Etichetta da print.pdf, su carta impermeabile
  collar: Collare
  drum-end: Disco
  spine: Anima
  cap: Coperchio
buy:
  can: Una lattina o un tubo di Ø~{diameter}~mm, dritto per {height}~mm; piena sta meglio in piedi
step:
  label_cut: Stampare al 100% e controllare le scale. Incollare il collare e lo gnomone su cartoncino, ma non l’etichetta. Ritagliarli tutti e tre e incidere le pieghe tratteggiate.
  label_wrap: "Avvolgere l’etichetta stretta sulla lattina e incollarne il capo sulla linguetta. I bordi superiori devono combaciare esattamente: così è in piano. Un piccolo vuoto o sormonto alla giunta non nuoce."
  label_collar: Avvolgere il collare sulla fascia colorata sotto i mesi, freccia in su, e incollarlo solo a se stesso. Deve restare su e poter girare. Tenere il suo bordo inferiore sulla linea marcata.
  label_gnomon: Piegare lo gnomone a metà, stampa in fuori, e incollare i due triangoli interni. Piegare in fuori ali e linguette. Incollare le linguette sulla freccia del collare, con le ali in piano e sulla linea marcata. La punta deve stare a {length}~mm dall’etichetta.
  drum_frame: Incastrare le due anime e incollare un disco a ogni capo. Premerli a fondo su un tavolo piano. Incollare il perno nel disco superiore, fino alle anime.
  drum_label: Stampare l’etichetta al 100% su carta pesante e ritagliarla; gli altri pezzi di print.pdf non servono. Incollarla stretta attorno ai dischi, a filo con il piano di quello superiore.
  drum_gnomon: Incollare lo gnomone nel coperchio, premuto a fondo.
  drum_cap: Posare il coperchio sul perno, senza colla, perché giri. Il bordo inferiore dello gnomone deve stare all’altezza della linea marcata, e la sua estremità a {length}~mm dall’etichetta.
