read:
  month: Lees af waar de schaduwrand de datum van vandaag kruist
how:
  month: Zoek vandaag op in de band van de maand; de dagen lopen naar de volgende maand toe. Volg de band tot de schaduwrand van de rechte kant van de stijl en lees daar de tijd af op de golvende lijnen.
key:
  month_halves: De 16e
  month_thirds: De 11e en 21e
  days_outward: "{days}; dagen naar buiten"
  days_inward: "{days}; dagen naar binnen"
  lines_apart: "{minutes}~minuten van lijn tot lijn"
