sun_path:
  title: Il percorso del Sole
  hours: ore in {zone}, senza ora legale
  sun: Sole
  horizon: Orizzonte
  behind: Dietro il quadrante
  eaves: Gronda, vista dal centro
  year: Nel corso dell’anno
  share: Sole nel {share}% delle ore di luce
  months: 'Sotto ogni mese: le sue ore medie di sole in un giorno sereno'
chart:
  hidden: Sole dietro l’orizzonte
  eaves: All’ombra della gronda
preview:
  hidden: Niente Sole sulla meridiana. È dietro il profilo dell’orizzonte.
  eaves: La gronda mette in ombra il punto di lettura.
