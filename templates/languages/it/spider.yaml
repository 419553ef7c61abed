read:
  month: Leggere dove il bordo dell’ombra incrocia la data di oggi
how:
  month: Cercare il giorno di oggi nella fascia del suo mese; i giorni avanzano verso il mese successivo. Seguirla fino al bordo dell’ombra proiettata dallo spigolo dritto dello gnomone e leggere lì l’ora sulle linee ondulate.
key:
  month_halves: Metà mese
  month_thirds: L’11 e il 21
  days_outward: "{days}; giorni verso l’esterno"
  days_inward: "{days}; giorni verso l’interno"
  lines_apart: "{minutes}~minuti tra due linee"
