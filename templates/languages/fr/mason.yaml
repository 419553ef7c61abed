mason:
  hour_lines: Lignes horaires
  angle: Angle
  noon: Méridienne
  noon_line: Les angles se comptent depuis la méridienne, où l’ombre tombe à midi vrai, et sont positifs du côté de l’après-midi. La méridienne fait {angle}° avec AB, dans le sens antihoraire.
  on_cylinder: Les angles se comptent autour de l’axe depuis midi vrai, et sont positifs l’après-midi.
  ends: Chaque ligne va de x1, y1 à x2, y2, mesurés depuis A.
  style: 'Hauteur du style~: {height}° sur la table. Angle de la sous-stylaire~: {substyle}°.'
  root: Le style rencontre la table en {point}.
  roots: Les deux arêtes du style rencontrent la table en {first} et en {second}.
  half_hours: Les tableaux donnent les demi-heures sur chaque ligne de date~; répartir les autres repères de minutes régulièrement entre elles.
  standard_time: Les heures des tableaux sont celles d’hiver, en {zone}. Les chiffres en italique sont ceux de l’heure d’été et en diffèrent.
  thick: épaisseur {length}
  bead: Perle, Ø~{length}
  aperture: Œilleton, Ø~{length}
step:
  set_out: La table n’est pas imprimée. La tracer en vraie grandeur avec deux mètres ruban, d’après le plan et les tableaux de setting-out.pdf. Vérifier quelques points par x et y avant de peindre ou de graver, et reprendre les chiffres du plan.
  set_out_gnomon: Fabriquer le style d’après le dessin coté. Le fixer d’équerre entre les deux points que le tableau donne pour son pied.
  set_out_standing: Le sol doit être de niveau. Le gnomon est une personne, ou une perche verticale déplacée selon la date.
