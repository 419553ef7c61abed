page:
  level_ceiling: Il soffitto deve essere piano e orizzontale, e lo specchio in bolla nei due sensi. Uno specchio inclinato di un grado devia il raggio di due, cioè otto minuti o più.
  align_ceiling: La finestra deve guardare a {facing}° dal nord geografico. Una finestra orientata diversamente richiede un’altra meridiana. Il comando «dialgen wall» ricava l’orientamento di un muro da un’ombra.
  level_portable: "Posare la meridiana su un tavolo o un davanzale in bolla. Deve stare verticale: un grado di inclinazione costa cinque minuti o più."
  align_portable: Questa meridiana non ha bisogno del nord. A ogni lettura, girarla tutta finché lo gnomone punta verso il Sole.
align:
  window: Orientamento della finestra, dal nord geografico
preview:
  no_light: Nessuna macchia di luce. Il Sole manca lo specchio, o la sua luce manca il quadrante.
