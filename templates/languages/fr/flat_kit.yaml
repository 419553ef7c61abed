part:
  rib: Traverse
  rail: Longeron
  vane: Pinnule
  square: Équerre
read:
  spot: Lire le centre de la tache de lumière
how:
  spot: Lisez l’heure au centre de la tache de lumière, dans l’ombre du gnomon.
buy:
  flat_drill: Un foret de Ø~{bore}~mm, si le trou de la perle n’a pas cette taille
  flat_second_bead: Une seconde perle, pour la table de l’autre semestre
  flat_leaf: 'Une chute de feuille opaque de {leaf}~mm pour la pinnule~: polyester noir, ou clinquant de laiton coupé à la main'
  flat_brackets: 4 équerres de fixation, avec vis et chevilles
  flat_wire: '{count}~× fil rigide, Ø~{wire}~mm × {length}~mm, pour la perle~; ou une épingle à tête ronde de Ø~{diameter}~mm'
step:
  flat_stand: 'Collez chaque traverse dans le socle. Glissez les joues dans leurs fentes et collez-les aussi dans le socle. Enfoncez chaque assemblage à fond~: les chants fixent les angles.'
  flat_frame: Sur une table plane, collez les longerons dans les fentes des traverses, griffes en haut, jusqu’à ce que les quatre pièces touchent la table.
  flat_gnomon: Passez la quille du gnomon à travers la table par l’avant, dans le sens de l’image, jusqu’à ce que les deux épaulements portent. Si elle force, poncez-la également des deux côtés. Tenon ou œilleton vont au-dessus de la croix~; une arête inclinée part du point où les heures se rejoignent.
  flat_brace: Par l’arrière, glissez l’entretoise sur la quille jusqu’à ce que tout son grand chant touche la table. Collez ensemble quille, entretoise et table.
  flat_square: Avant que la colle prenne, posez l’équerre sur la table contre chaque face du gnomon. Aucun jour ne doit passer.
  flat_bead: Agrandissez le trou de la perle à {bore}~mm et collez-la sur le tenon, contre la collerette. Son centre est alors à {height}~mm au-dessus de la croix.
  flat_vane: Collez la pinnule à plat sur le gnomon, autour du tenon. Son trou ou sa pointe est alors à {height}~mm au-dessus de la croix.
  flat_seat: 'Posez la table sur les joues, les quatre griffes dans ses encoches. Ne la collez pas encore~: on la soulève pour atteindre les vis du socle.'
  flat_finish: 'Posez le gabarit sur la table, le long d’une joue~: son fil à plomb doit pendre sur la flèche, à {tilt}°. Collez alors la table sur les joues.'
  flat_finish_loose: 'Posez le gabarit sur la table, le long d’une joue~: son fil à plomb doit pendre sur la flèche, à {tilt}°. Montez de même le gnomon de l’autre semestre, et ne collez aucune des deux tables.'
  flat_seat_frame: Collez la table sur les longerons, les quatre griffes dans ses encoches.
  flat_seat_loose: Montez de même le gnomon de l’autre semestre. Posez la table du semestre en cours sur les longerons, sans colle, les quatre griffes dans ses encoches.
  flat_wall: Vissez le cadran au mur par ses trous, longerons d’aplomb et à plat. Tenez le gabarit contre la face et calez les longerons jusqu’à ce que le fil pende sur la flèche. Serrez sans cintrer la table.
  flat_wall_brackets: Fixez les longerons au mur avec les équerres, d’aplomb et à plat. Tenez le gabarit contre la face et calez les longerons jusqu’à ce que le fil pende sur la flèche.
  sled_mast: Collez la partie basse du gnomon dans le patin. Glissez le mât en travers et collez-le aussi.
  sled_square: Avant que la colle prenne, posez le patin sur une table et vérifiez le mât à l’équerre de deux côtés.
  sled_set: Posez le patin sur la table, deux index sur la ligne médiane et deux à hauteur de la date du jour. Lisez le milieu de l’ombre du mât.
  fold_fin: Pliez le gnomon sur son bord droit, impression dedans, et collez ses deux faces, en gardant plat le dos éventuel. Pliez les languettes vers l’extérieur.
  fold_fin_wire: Collez la perle au bout du fil. Posez le fil sur le pointillé du gnomon, le centre de la perle à {gap}~mm du carton. Repliez le gnomon dessus, collez ses faces et pliez les languettes vers l’extérieur.
  fold_brace: Glissez l’entretoise par-dessous dans la fente du gnomon, jusqu’à aligner leurs bords inférieurs.
  fold_foot: Collez le gnomon sur la barre grise, dans le sens de l’image. Tenez l’équerre contre chaque face pendant le séchage. Gardez la table plane, sur une planche si elle gondole.
  fold_sled: Collez le gnomon sur le pointillé du patin, son bord vertical au-dessus de la pointe. Tenez l’équerre contre chaque face pendant le séchage.
  fold_set: Posez le patin sans colle sur la ligne médiane, la pointe sur la date du jour.
  fold_vane: Découpez la pinnule dans le papier seul, sans carton, et noircissez son dos. Percez son trou s’il y en a un. Collez-la sur les languettes du haut, son pointillé le long du sommet du gnomon.
  fold_nodus: Posez l’angle de l’équerre sur la croix. Le centre de la perle, le trou ou la pointe doit être sur son bord, à {height}~mm de haut. Sinon, courbez doucement.
  fold_stand: Sur une table plane, glissez les joues dans les fentes des traverses jusqu’à ce que tout touche la table, et collez les angles. Rabattez les languettes des joues.
  fold_seat: Découpez les quatre encoches noires du bord. Collez la table sur les languettes, les griffes des joues dans ces encoches.
