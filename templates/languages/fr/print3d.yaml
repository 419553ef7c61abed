part:
  test-holes: Barrette d’essai
  test-peg: Tenon d’essai
buy:
  filament: 'Filament PETG ou ASA, mat, en une couleur claire et une foncée~: jusqu’à {grams}~g en tout'
  glue_printed: Colle époxy à deux composants
  finish_printed: Peinture acrylique foncée, pour les marques en creux non imprimées en foncé
  print_wall_glue: Colle de fixation pour l’extérieur
  filament_pale: 'Filament PETG ou ASA, clair et mat~: jusqu’à {grams}~g'
tools:
  printed: Imprimante 3D, cutter, papier de verre fin, ruban de masquage, quelques pinces, règle, niveau à bulle, lime
page:
  printing: Imprimer
  outdoors_printed: 'Le PLA ramollit et s’affaisse au soleil~: utilisez du PETG ou, mieux, de l’ASA. Choisissez une couleur claire, mate et opaque~: une couleur foncée chauffe, et une ombre se voit mal sur une surface brillante ou transparente. Chaque printemps, vérifiez le niveau et l’orientation.'
  print_settings: Les pièces sont dans le dossier «~3d~». Imprimez chacune telle qu’elle est posée dans son fichier, à 100~% et sans supports, avec une buse de {nozzle}~mm, des couches de 0,2~mm ou 0,1~mm, trois parois et 20~% de remplissage. Ôtez la bavure de la première couche dans les trous et les logements.
  colour_raised: '{parts}~: commencez avec le filament clair, et passez au foncé pour toutes les couches au-dessus de {height}~mm.'
  colour_sunk: '{parts}~: commencez avec le filament foncé, et passez au clair pour toutes les couches au-dessus de {height}~mm. Les rainures paraissent alors foncées.'
  colour_curved: '{parts}~: les marques sont à toutes les hauteurs, aucun changement de filament ne les colore. Imprimez en clair. Frottez de la peinture dans les marques en creux et essuyez la face, ou tamponnez celles en relief.'
  colour_3mf: Sur une imprimante à deux couleurs, ouvrez plutôt dial.3mf, ou dial-prusaslicer.3mf dans PrusaSlicer. Les marques de chaque pièce y forment un corps à part. Les pièces occupent plusieurs plateaux côte à côte~; imprimez-les l’un après l’autre.
  never_printed: Ces pièces ont été vérifiées par le calcul et dans un trancheur. Le projet ne les a pas encore imprimées.
step:
  print_test: Imprimez d’abord la barrette et le tenon d’essai. Le nombre du plus petit trou où glisse le tenon est votre jeu en millimètres. S’il n’est pas de {clearance}, mettez-le dans la configuration sous print3d.clearance et relancez la génération. Imprimez ensuite les autres pièces, et essayez-les avant de coller.
  print_faces: Collez les deux plaques dos à dos, la tige dans leurs trous et les encoches de leurs pieds en face. Retirez la tige, et laissez prendre le disque sur sa tranche, avec des pinces sur le pourtour.
  print_rings: Cirez le dos et le biseau de chaque anneau, et posez-le sur la plaque de fond de sa face, la languette en haut. Collez sa carte sur les deux tenons, la colle loin du bord. Tournez l’anneau de temps en temps pendant la prise.
  print_disc_mount: Collez le pied du disque dans les deux berceaux. Ses encoches ne s’engagent que si la face nord regarde vers N. Enfoncez-le à fond des deux côtés, et continuez avant que la colle ne prenne.
  print_rod: Coupez la tige à {rod}~mm et arrondissez son bout supérieur. Poussez-la à travers le disque jusqu’au fond du trou du montant~; {height}~mm dépassent alors de la face supérieure. Collez-la aux deux endroits.
  print_beads_spaced: Enfilez l’autre perle sur le bout supérieur de la tige. Pour chaque perle, posez la cale à plat sur sa face, collez la perle contre elle, puis retirez la cale. Le centre d’une perle ronde de Ø~{diameter}~mm est alors à {bead}~mm de la face, comme le veulent les lignes.
  print_band_rod: 'Coupez la tige à {rod}~mm. Collez-y la perle, au ras du bout de la tige. Collez la tige dans le cône, jusqu’au fond~: le centre de la perle est alors à {bead}~mm au-dessus du cône.'
  print_pegs: Collez le cadran sur les trois tenons du support, qui n’entrent dans ses logements que d’une façon. Pressez-le à plat sur les trois piliers, et maintenez-le au ruban adhésif jusqu’à la prise.
  print_plate: Posez la plaque sur les trois tenons du support, qui n’entrent dans ses logements que d’une façon. Soulevez-la pour atteindre les vis. Une fois le cadran orienté et fixé, collez-la à plat sur les trois piliers.
  print_plates: Posez la plaque de ce semestre sur les trois tenons du support, qui n’entrent que d’une façon. Maintenez-la avec un adhésif double face repositionnable, car on change de plaque. Terminez de même le gnomon de l’autre plaque.
  print_bead: Percez le trou de la perle à {bore}~mm, et collez-la sur le tenon, au ras de son bout. Son centre est alors à {height}~mm au-dessus de la plaque.
  print_vane: Collez la palette à plat sur le haut du gnomon, sur l’ergot, le biseau en haut et son trou ou sa pointe comme sur l’image. Ils sont alors à {height}~mm au-dessus de la plaque.
  print_wall: Vissez la plaque au mur par ses trous, d’aplomb et les inscriptions de niveau. Calez-la avec des rondelles là où le mur est inégal, et serrez sans la courber.
  print_wall_glued: Collez la plaque au mur, d’aplomb et les inscriptions de niveau. Étayez-la jusqu’à la prise.
  print_wall_stand: Vissez le support au mur, d’aplomb, ses deux trous du haut de niveau. Calez-le avec des rondelles là où le mur est inégal.
  print_rod_beads: Coupez la tige à {rod}~mm et arrondissez son bout supérieur. Poussez-la à travers le disque jusqu’au fond du trou du montant~; {height}~mm dépassent alors de la face supérieure. Au passage, enfilez une perle sans la coller, entre le disque et le montant. Collez-la aux deux endroits.
  print_band: 'La bande cache les vis~: fixez-la d’abord au seul ruban adhésif sur les trois tenons. Retirez-la pour atteindre les vis. Une fois le cadran orienté et fixé, collez-la à plat sur les trois piliers, et maintenez-la jusqu’à la prise.'
