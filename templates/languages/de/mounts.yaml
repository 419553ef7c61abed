page:
  level_ceiling: "Die Decke muss eben und waagerecht sein, der Spiegel in beiden Richtungen waagerecht. Kippt der Spiegel um ein Grad, dreht sich sein Strahl um zwei: das sind acht Minuten oder mehr."
  align_ceiling: Das Fenster muss nach {facing}° von geografisch Nord weisen. Ein anders gerichtetes Fenster braucht eine andere Uhr. Der Befehl „dialgen wall“ bestimmt die Richtung einer Wand aus einem Schatten.
  level_portable: "Die Uhr auf einen waagerechten Tisch oder eine Fensterbank stellen. Sie muss senkrecht stehen: ein Grad Neigung kostet fünf Minuten oder mehr."
  align_portable: Diese Uhr braucht keine Nordrichtung. Zum Ablesen die ganze Uhr drehen, bis der Schattenwerfer zur Sonne weist.
align:
  window: Richtung des Fensters, von geografisch Nord
preview:
  no_light: Kein Lichtfleck. Die Sonne verfehlt den Spiegel oder sein Licht das Zifferblatt.
