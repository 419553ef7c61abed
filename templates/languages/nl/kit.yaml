part:
  plate: Plaat
  back: Draagplaat
  hub: Naaf
  keeper: Borgring
  ring: Uurring
  map: Wereldkaart
  key: Spie
  stand: Staander
  brace: Schoor
  base: Voetplaat
  bridge: Brug
  gnomon: Schaduwgever
  sled: Slede
  card: Correctiekaart
  disc: Schijf
  mark_bead: Kraal
  rod: Staaf, Ø~{diameter}~mm × {length}~mm
  bead: Kraal, Ø~{diameter}~mm
  angle: stijl onder {angle}°
  comb: Speling voor plaat van {thickness}~mm, snijbreedte {kerf}~mm
  not_to_cut: maattekening, niet uitknippen
side:
  north: noord
  south: zuid
  east: oost
  west: west
  left: links
  right: rechts
  upper: boven
  lower: onder
  front: voor
  back: achter
  inner: binnen
  outer: buiten
buy:
  screws: "{count} rvs-schroeven, Ø~{diameter}~mm × {length}~mm"
  wall_screws: "{count} rvs-schroeven met pluggen, Ø~{diameter}~mm × {length}~mm"
  levelling_screws: "{count} rvs-bouten, M{diameter} × {length}~mm, met elk twee moeren, om waterpas te stellen"
  wax: Kaarsvet, voor de draaiende delen
page:
  scale: Druk af op 100%, niet ‘passend’, en meet beide schaalbalken na.
  tile: rij {row}, kolom {column}
  sundial: Zonnewijzer
  instructions: De zonnewijzer maken en gebruiken
  assembly: Het bouwpakket monteren
  assemble: Monteren
  align: Uitrichten
  read: Aflezen
  parts: Onderdelen
  bought: te kopen
  on_sheet: plaat~{sheets}
  pole_north: noordelijke hemelpool
  pole_south: zuidelijke hemelpool
  align_watch: Draai ten slotte op een zonnige middag de hele zonnewijzer tot hij met een horloge overeenkomt, zoals bij ‘Aflezen’ staat. Zet hem dan vast.
  align_plumb: Zoek het ware noorden met de schaduw van een schietlood in de ochtend of namiddag. De opdracht ‘dialgen align’ geeft de richtingen.
  example: Op de afbeelding is het {date} en wijst de zonnewijzer {reading} aan.
  use_card: Gebruik voor kloktijd de correctiekaart.
  setting_out: Uitzetten
  setting_out_how: Markeer A en B op precies {width} van elkaar, langs de latere onderrand. Houd bij elk een meetlint en markeer elk punt waar zijn twee afstanden samenkomen; of meet x langs AB en y haaks daarop. Verbind de punten van een lijn vloeiend.
  setting_out_bearing: AB moet waterpas zijn en vanaf A op {bearing}° van het ware noorden lopen.
  gnomon_foot: Voet van de stijl
  gnomon_nodus: Onder de nodus
  gnomon_centre: Midden
step:
  paper_cut: Druk af op 100% en controleer de schaalbalken. Plak de delen op dun karton. Knip ze langs de buitenrand uit, met alle voeten en lipjes, en rits gestreepte vouwen.
  tiles: Controleer eerst de schaalbalken van elk blad. Snijd bij elke naad één blad door het midden van de paskruisen af en plak het op die van het volgende. Plak het geheel op één groot karton.
  large_gnomon: Zet de lijnen uit of plak de bladen aaneen. Maak de schaduwgever volgens de maattekening en bevestig hem haaks op de grijze balk.
  large_standing: Zet de uren en de datumschaal uit op vlakke grond. De schaduwgever is een mens, of een rechte stok die met de datum meegaat.
plate:
  rod_strip: Geen staaf? Vouw deze strook tot een koker.
