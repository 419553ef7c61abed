read:
  roller: Lees de latere schaduwrand af
  roller_brief: Latere rand
key:
  marks: 'streepjes van {minutes}~min'
  outer_row: 'buiten: {name}'
how:
  roller: De schaduw van de rol heeft twee randen. Lees de rand aan de kant van de latere uren af, waar die de binnenrand van de schaal raakt; in de winter valt hij op de zijkant van die rand. Wissel de rol op 21 juni en 22 december. Van half december tot half januari en eind juni is de zonnewijzer het zwakst en kan hij ongeveer een minuut afwijken.
note:
  crescent: Ongeveer een week lang aan de winterkant van elke nachtevening beschaduwt de ene kant van de schaal vroeg en laat op de dag de andere.
part:
  scale: Schaal
  roller: Rol
side:
  dec-jun: december tot juni
  jun-dec: juni tot december
step:
  roller_pin: 'Kort de staaf in tot {rod}~mm en ontbraam de einden. Lijm hem tot onderin de zuil, zodat {height}~mm uitsteekt. Veeg alle lijm van de bovenkant van de zuil: die bepaalt de hoogte van de rol.'
  roller: 'Boven op elke rol staan zijn maanden. Schuif de rol van nu zonder lijm op de staaf, tot hij vlak op de zuil staat. Drie vlakjes in het gat klemmen de staaf: zit hij te strak, draai er dan met de hand een boor van Ø~{pin}~mm in; te los, gebruik dan tape. Hij mag niet wiebelen, want 0,3~mm is ongeveer een minuut.'
page:
  lathe: Op schaal {scale}:1; alle maten in millimeters. De lengte is {length}. Hoogten tellen vanaf de voet, die op de zuil rust. Boor de voet centrisch {depth} diep, met een schuifpassing op een pen van Ø~{bore}. Houd de diameters binnen 0,05 en laat het oppervlak mat. Het CSV-bestand geeft het profiel per kwart millimeter.
  lathe_height: Hoogte
  print_rollers: 'Print de rollen één voor één, licht en massief, met een brim, in lagen van 0,1~mm en langzaam boven de hals. Schraap de naad weg. Controleer één diameter met een schuifmaat aan de hand van lathe/rollers.pdf: per 0,1~mm te veel loopt de zonnewijzer ongeveer 10~s voor.'
