read:
  month: Ablesen, wo die Schattenkante das heutige Datum kreuzt
how:
  month: Den heutigen Tag im Band seines Monats suchen; die Tage laufen auf den nächsten Monat zu. Dem Band bis zur Schattenkante folgen, die die gerade Kante des Schattenwerfers wirft, und dort die Zeit an den geschwungenen Linien ablesen.
key:
  month_halves: Monatsmitte
  month_thirds: 11. und 21.
  days_outward: "{days}; Tage nach außen"
  days_inward: "{days}; Tage nach innen"
  lines_apart: "{minutes}~Minuten von Linie zu Linie"
