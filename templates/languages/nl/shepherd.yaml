read:
  altitude: Stel de datum in, richt op de zon, lees het eind van de schaduw
how:
  altitude: "Draai de schaduwgever naar de datum van vandaag. Draai dan de hele zonnewijzer tot de schaduw recht omlaag hangt, en lees de tijd af aan het eind ervan. Elke lijn heeft twee cijfers: één voor de ochtend en één voor de middag."
  altitude_twice: Draai de schaduwgever naar de datum van vandaag. Draai dan de hele zonnewijzer tot de schaduw recht omlaag hangt, en lees de tijd af aan het eind ervan. Gebruik de eerste kalender zolang de zon stijgt, en de tweede als ze daalt.
key:
  fine_lines: Elke {minutes}~minuten
plate:
  before_noon: Bij stijgende zon
  after_noon: Bij dalende zon
  label: Voor een blik van Ø~{diameter}~mm, met een schaduwgever van {length}~mm
note:
  near_noon: Rond de middag verandert de zonshoogte nauwelijks, en is de zonnewijzer vaag. Wordt de schaduw nog langer, dan is de middag nog niet voorbij.
  overhead: Bij een zeer hoge zon loopt de schaduw van het etiket af en geeft geen tijd.
part:
  label: Etiket uit print.pdf, op watervast papier
  collar: Kraag
  drum-end: Schijf
  spine: Schot
  cap: Deksel
buy:
  can: Een blik of koker van Ø~{diameter}~mm, recht over {height}~mm; een vol blik staat het best
step:
  label_cut: Druk af op 100% en controleer de schaalbalken. Plak de kraag en de schaduwgever op dun karton, maar het etiket niet. Knip alle drie uit en ril de gestreepte vouwen.
  label_wrap: Wikkel het etiket strak om het blik en lijm het eind op het lipje. De bovenranden moeten precies aansluiten, dan zit het waterpas. Een kleine kier of overlap bij de naad kan geen kwaad.
  label_collar: Wikkel de kraag om de getinte baan onder de maanden, pijl omhoog, en lijm hem alleen aan zichzelf. Hij moet blijven zitten en toch kunnen draaien. Houd zijn onderrand op de dikke lijn.
  label_gnomon: Vouw de schaduwgever dubbel, opdruk buiten, en lijm de twee binnenste driehoeken op elkaar. Vouw de vleugels en lipjes naar buiten. Lijm de lipjes over de pijl op de kraag, met de vleugels waterpas en op de dikke lijn. De punt moet {length}~mm van het etiket staan.
  drum_frame: Schuif de twee schotten in elkaar en lijm op elk eind een schijf. Druk beide aan op een vlakke tafel. Lijm de pen in de bovenste schijf, tot op de schotten.
  drum_label: Druk het etiket op 100% af op zwaar papier en knip het uit; de andere delen van print.pdf zijn niet nodig. Lijm het strak om de schijven, gelijk met de bovenkant van de bovenste.
  drum_gnomon: Lijm de schaduwgever in het deksel en druk hem helemaal aan.
  drum_cap: Zet het deksel zonder lijm op de pen, zodat het draait. De onderrand van de schaduwgever moet gelijk liggen met de dikke lijn, en zijn eind {length}~mm van het etiket.
