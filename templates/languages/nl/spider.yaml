read:
  month: Lees af waar de schaduwrand de datum van vandaag kruist
how:
  month: Zoek vandaag op in de band van de maand; de dagen lopen naar de volgende maand toe. Volg de band tot de schaduwrand van de rechte kant van de stijl en lees daar de tijd af op de golvende lijnen.
key:
  month_first: De 1e van de maand
  month_outward: De 1e; dagen lopen naar buiten
  month_inward: De 1e; dagen lopen naar binnen
  month_halves: Midden van de maand
  month_thirds: De 11e en 21e van de maand
  lines_apart: "{minutes}~minuten van lijn tot lijn"
