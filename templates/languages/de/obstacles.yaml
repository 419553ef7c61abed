sun_path:
  title: Die Sonnenbahn
  hours: Stunden in {zone}, ohne Sommerzeit
  sun: Sonne
  horizon: Horizont
  behind: Hinter dem Zifferblatt
  eaves: Traufe, von der Mitte aus
  year: Im Lauf des Jahres
  share: Sonne in {share}~% des Tageslichts
  months: 'Unter jedem Monat: seine mittleren Sonnenstunden an einem klaren Tag'
chart:
  hidden: Sonne hinter dem Horizont
  eaves: Im Schatten der Traufe
preview:
  hidden: Keine Sonne auf der Uhr. Sie steht hinter der Horizontlinie.
  eaves: Die Traufe beschattet die Ablesestelle.
