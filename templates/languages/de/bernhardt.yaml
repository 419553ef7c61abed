read:
  roller: Die spätere Schattenkante ablesen
  roller_brief: Spätere Kante
key:
  marks: 'Striche zu {minutes}~min'
  outer_row: 'außen: {name}'
how:
  roller: Der Schatten der Walze hat zwei Kanten. Lesen Sie die zu den späteren Stunden hin ab, wo sie den Innenrand der Skala trifft; im Winter fällt sie auf dessen Seitenfläche. Wechseln Sie die Walze am 21. Juni und am 22. Dezember. Von Mitte Dezember bis Mitte Januar und Ende Juni ist die Uhr am schwächsten und kann etwa eine Minute abweichen.
note:
  crescent: Etwa eine Woche lang auf der Winterseite jeder Tagundnachtgleiche beschattet früh und spät am Tag eine Seite der Skala die andere.
part:
  scale: Skala
  roller: Walze
side:
  dec-jun: Dezember bis Juni
  jun-dec: Juni bis Dezember
step:
  roller_pin: 'Kürzen Sie den Stab auf {rod}~mm und entgraten Sie die Enden. Kleben Sie ihn bis zum Grund in den Pfosten, sodass {height}~mm herausstehen. Wischen Sie allen Kleber von dessen Oberseite: Sie bestimmt die Höhe der Walze.'
  roller: 'Oben auf jeder Walze stehen ihre Monate. Stecken Sie die jetzige ohne Kleber auf den Stab, bis sie flach auf dem Pfosten sitzt. Drei Flächen im Loch klemmen den Stab: Sind sie zu eng, drehen Sie einen Bohrer von Ø~{pin}~mm von Hand darin; sind sie zu weit, hilft Klebeband. Sie darf nicht wackeln, denn 0,3~mm sind etwa eine Minute.'
page:
  lathe: Im Maßstab {scale}:1; alle Maße in Millimetern. Die Länge ist {length}. Höhen zählen vom Fuß, der auf dem Pfosten ruht. Bohren Sie den Fuß mittig {depth} tief, als Gleitsitz für einen Stift von Ø~{bore}. Halten Sie die Durchmesser auf 0,05 ein und lassen Sie die Oberfläche matt. Die CSV-Datei gibt das Profil für jeden Viertelmillimeter.
  lathe_height: Höhe
  print_rollers: 'Drucken Sie die Walzen einzeln, hell und massiv, mit Brim, in Schichten von 0,1~mm und oberhalb des Halses langsam. Schaben Sie die Naht ab. Prüfen Sie einen Durchmesser mit dem Messschieber anhand von lathe/rollers.pdf: Je 0,1~mm zu viel geht die Uhr etwa 10~s vor.'
