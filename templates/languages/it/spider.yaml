read:
  month: Leggere dove il bordo dell’ombra incrocia la data di oggi
how:
  month: Cercare il giorno di oggi nella fascia del suo mese; i giorni avanzano verso il mese successivo. Seguirla fino al bordo dell’ombra proiettata dallo spigolo dritto dello gnomone e leggere lì l’ora sulle linee ondulate.
key:
  month_first: Il 1° del mese
  month_outward: Il 1°; giorni verso l’esterno
  month_inward: Il 1°; giorni verso l’interno
  month_halves: Metà del mese
  month_thirds: Giorni 11 e 21 del mese
  lines_apart: "{minutes}~minuti tra due linee"
