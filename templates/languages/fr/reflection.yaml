read:
  mirror: Lire au milieu de la tache de lumière
how:
  mirror: Lire l’heure au milieu de la tache de lumière au plafond.
plate:
  mirror: Vu de dessous, la fenêtre ({facing}°) au bord inférieur. Miroir Ø~{diameter}~mm, à {height}~mm sous ce bord et à {along}~mm de son bout gauche
note:
  mirror: Ne jamais regarder dans le miroir quand le Soleil y donne.
page:
  gnomon_mirror: Au-dessus du miroir
part:
  mirror: Miroir plan, Ø~{diameter}~mm
  mask: Cache
  mirror-stand: Support du miroir
buy:
  mirror_putty: Du papier noir pour le cache, et du mastic époxy à prise lente pour fixer le miroir
  mirror_clay: De la pâte à modeler, pour mettre le miroir de niveau
step:
  mirror_mask: Découper le cache dans du papier noir, avec un trou de Ø~{diameter}~mm, et le coller à plat sur le miroir. Prendre un miroir qui ne grossit pas.
  mirror_bed: Poser le miroir au milieu de l’appui, centré sur la face intérieure du mur, et le mettre de niveau sur trois boulettes de pâte à modeler. Son tain doit être à {height}~mm sous le plafond. Sinon, donner la mesure dans dial.gnomon.height et relancer la construction.
  mirror_stand: Coller le miroir sur le cercle du support. Le couvrir de papier noir percé au centre d’un trou de Ø~{diameter}~mm. Prendre un miroir qui ne grossit pas.
  mirror_screws: Monter les trois vis, tête en bas, avec un écrou de chaque côté. Poser le support au milieu de l’appui, son trait sur la face intérieure du mur et sa pointe vers la pièce. Le mettre de niveau. Le tain doit être à {height}~mm sous la table du cadran.
  ceiling_mark: Au fil à plomb, trouver le point du plafond au-dessus du miroir. En regardant par la fenêtre, le coin A du cadran est à {along}~mm à sa gauche, le long du mur. Tracer les lignes à partir de là d’après setting-out.pdf, si elles ne sont pas imprimées, d’abord au crayon ou avec des gommettes.
  ceiling_panel: Visser la table à plat sous le plafond, face en bas, son bord inférieur le long du mur de la fenêtre. En regardant par la fenêtre, son coin gauche est à {along}~mm à gauche du miroir.
  mirror_trim: Aucun niveau n’est assez fin pour le miroir. Un jour de soleil, l’incliner jusqu’à ce que la tache donne la bonne heure et la bonne date. Vérifier quelques heures plus tard, puis le fixer au mastic. Ne peindre les lignes qu’ensuite.
