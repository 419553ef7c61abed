read:
  mirror: Lees het midden van de lichtvlek af
how:
  mirror: Lees de tijd af in het midden van de lichtvlek op het plafond.
plate:
  mirror: Van onderen gezien, met het raam ({facing}°) aan de onderrand. Spiegel Ø~{diameter}~mm, {height}~mm onder die rand en {along}~mm van het linkereind
note:
  mirror: Kijk nooit in de spiegel terwijl de zon erop schijnt.
page:
  gnomon_mirror: Boven de spiegel
part:
  mirror: Vlakke spiegel, Ø~{diameter}~mm
  mask: Masker
  mirror-stand: Spiegelsteun
buy:
  mirror_putty: Zwart papier voor het masker, en traag hardende epoxyklei om de spiegel vast te zetten
  mirror_clay: Boetseerklei, om de spiegel waterpas te leggen
step:
  mirror_mask: Knip het masker uit zwart papier, met een gat van Ø~{diameter}~mm, en lijm het vlak op de spiegel. Neem een spiegel die niet vergroot.
  mirror_bed: Leg de spiegel midden op de vensterbank, met zijn midden in het binnenvlak van de muur, en stel hem waterpas op drie bolletjes boetseerklei. De spiegellaag moet {height}~mm onder het plafond liggen. Geef anders de gemeten maat op als dial.gnomon.height en bouw opnieuw.
  mirror_stand: Lijm de spiegel op de cirkel van de steun. Dek hem af met zwart papier met in het midden een gat van Ø~{diameter}~mm. Neem een spiegel die niet vergroot.
  mirror_screws: Monteer de drie schroeven met de kop omlaag en een moer aan elke kant. Zet de steun midden op de vensterbank, met zijn streep in het binnenvlak van de muur en zijn punt naar de kamer. Stel hem waterpas. De spiegellaag moet {height}~mm onder de wijzerplaat liggen.
  ceiling_mark: Zoek met een schietlood het punt van het plafond boven de spiegel. Voor wie uit het raam kijkt, ligt hoek A van de wijzerplaat {along}~mm links daarvan, langs de muur. Zet de lijnen van daaruit uit volgens setting-out.pdf, als ze niet zijn afgedrukt, eerst met potlood of stickers.
  ceiling_panel: Schroef de plaat vlak onder het plafond, met de voorkant omlaag en de onderrand langs de muur van het raam. Voor wie uit het raam kijkt, ligt zijn linkerhoek {along}~mm links van de spiegel.
  mirror_trim: Geen waterpas is fijn genoeg voor de spiegel. Kantel hem op een zonnige dag tot de vlek de juiste tijd en datum toont. Controleer dat enkele uren later en zet hem dan vast met klei. Schilder de lijnen pas daarna.
