note:
  rings: Um Mittag wirft der senkrechte Ring einen zweiten, blasseren Schatten, der doppelt so schnell wandert; den des Stabs ablesen. Um die Tagundnachtgleiche beschattet das Band früh und spät seine eigene Mitte; dann am Rand ablesen.
part:
  meridian-ring: Meridianring
  equator: Äquator
  bearing: Lager
step:
  sphere_stand: Die Strebe in die Grundplatte leimen. Den Meridianring in ihren mittleren Schlitz schieben, die Wangen in die anderen, und alle einleimen. Jedes Teil passt nur in einer Richtung. Jede Verbindung ganz eindrücken und fortfahren, bevor der Leim abbindet.
  sphere_floor: Die Laschen des Meridianrings und der Wangen nach hinten falten. Den Ring in den mittleren Schlitz der Strebe schieben, die Wangen in die anderen, alle N am selben Ende. Auf die gepunkteten Linien des Bodens stellen, N zu N, und die Laschen festkleben.
  sphere_equator: Ein Ende des Äquators durch den Ring führen, die Beschriftung zur Pfeilspitze. Ihn von innen ganz in die Schlitze des Rings und beider Wangen drücken und verleimen.
  sphere_band: Das Band mit den Linien nach innen biegen, die Oberkante der Zahlen zur Pfeilspitze. Es in den Äquator einspannen, zwischen den beiden Nasen des Rings und mit jeder Kerbe unter einem Haken. Ist es zu lang, beide Kerben gleich viel nachfeilen. Dann von hinten verleimen.
  sphere_paper_band: Die Laschen des Äquators nach hinten falten. Das Band mit den Linien nach innen um eine Flasche runden, die Oberkante der Zahlen zur Pfeilspitze. Ein Ende unter jeden Haken stecken und das Band ringsum mittig auf die Laschen kleben.
  sphere_rod: Den Stab auf {rod}~mm ablängen und beide Lager auffädeln. Seine Enden von der Seite zwischen die beiden Zapfenpaare des Rings bringen. Jedes Lager nach außen über seine Zapfen schieben und dort verleimen.
