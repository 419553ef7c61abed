note:
  rings: Verso mezzogiorno l’anello verticale getta una seconda ombra, più tenue e due volte più veloce; leggere quella dell’asta. Vicino a un equinozio la fascia ombreggia il proprio centro al mattino e alla sera; leggere allora lungo un bordo.
part:
  meridian-ring: Anello meridiano
  equator: Equatore
  bearing: Supporto
step:
  sphere_stand: Incollare la traversa nella base. Infilare l’anello meridiano nella fessura centrale e i fianchi nelle altre, e incollarli nella base. Ognuno entra in un solo verso. Spingere a fondo ogni incastro e proseguire prima che la colla faccia presa.
  sphere_floor: Piegare indietro le linguette dell’anello meridiano e dei fianchi. Infilare l’anello nella fessura centrale della traversa e i fianchi nelle altre, con tutte le N dallo stesso lato. Posarli sulle linee punteggiate del fondo, N con N, e incollare le linguette.
  sphere_equator: Passare un capo dell’equatore nell’anello, con il nome verso la punta della freccia. Dall’interno, spingerlo a fondo nelle fessure dell’anello e dei due fianchi, e incollarlo.
  sphere_band: Curvare la fascia con le linee all’interno e la cima dei numeri verso la punta della freccia. Incastrarla nell’equatore, tra i due naselli dell’anello e con ogni tacca sotto un gancio. Se è troppo lunga, limare ugualmente le due tacche. Poi incollarla da dietro.
  sphere_paper_band: Piegare indietro le linguette dell’equatore. Curvare la fascia su una bottiglia, con le linee all’interno e la cima dei numeri verso la punta della freccia. Mettere un capo sotto ogni gancio e incollare la fascia alle linguette, centrata tutto intorno.
  sphere_rod: Tagliare l’asta a {rod}~mm e infilarvi i due supporti. Di lato, portarne i capi tra le due coppie di tenoni dell’anello. Far scorrere ogni supporto in fuori sui suoi tenoni e incollarlo.
