note:
  rings: Vers midi, l’anneau vertical jette une seconde ombre, plus pâle et deux fois plus rapide~; lire celle de la tige. Près d’un équinoxe, la bande ombrage son propre milieu tôt et tard dans la journée~; lire alors le long d’un bord.
part:
  meridian-ring: Anneau méridien
  equator: Équateur
  bearing: Palier
step:
  sphere_stand: Coller l’entretoise dans le socle. Glisser l’anneau méridien dans sa fente du milieu et les flasques dans les autres, et les coller dans le socle. Chacun n’entre que dans un sens. Enfoncer chaque assemblage à fond, et continuer avant que la colle prenne.
  sphere_floor: Rabattre en arrière les languettes de l’anneau méridien et des flasques. Glisser l’anneau dans la fente du milieu de l’entretoise et les flasques dans les autres, tous les N du même côté. Les poser sur les pointillés du fond, N vers N, et coller les languettes.
  sphere_equator: Passer un bout de l’équateur dans l’anneau, son nom vers la pointe de la flèche. De l’intérieur, l’enfoncer à fond dans les fentes de l’anneau et des deux flasques, et le coller.
  sphere_band: Cintrer la bande, lignes à l’intérieur et haut des chiffres vers la pointe de la flèche. La loger dans l’équateur, entre les deux ergots de l’anneau, chaque encoche sous un crochet. Si elle est trop longue, limer autant les deux encoches. La coller ensuite par l’arrière.
  sphere_paper_band: Rabattre en arrière les languettes de l’équateur. Cintrer la bande sur une bouteille, lignes à l’intérieur et haut des chiffres vers la pointe de la flèche. Passer un bout sous chaque crochet et coller la bande aux languettes, centrée sur l’équateur tout du long.
  sphere_rod: Couper la tige à {rod}~mm et y enfiler les deux paliers. Par le côté, amener ses bouts entre les deux paires de tenons de l’anneau. Glisser chaque palier vers l’extérieur sur ses tenons, et l’y coller.
