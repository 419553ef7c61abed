read:
  roller: Lire le bord avant de l’ombre
  roller_brief: Bord avant
key:
  marks: 'traits de {minutes}~min'
  outer_row: 'extérieur~: {name}'
how:
  roller: L’ombre du rouleau a deux bords. Lisez celui qui va vers les heures suivantes, là où il touche le bord intérieur de l’échelle~; en hiver, il tombe sur la tranche de ce bord. Changez de rouleau le 21 juin et le 22 décembre. Le cadran est le moins juste de la mi-décembre à la mi-janvier et fin juin, où il peut s’écarter d’une minute environ.
note:
  crescent: Pendant une semaine environ, du côté hiver de chaque équinoxe, un côté de l’échelle ombrage l’autre en début et en fin de journée.
part:
  scale: Échelle
  roller: Rouleau
side:
  dec-jun: décembre à juin
  jun-dec: juin à décembre
step:
  roller_pin: 'Coupez la tige à {rod}~mm et ébavurez ses bouts. Collez-la dans le montant, jusqu’au fond, pour que {height}~mm dépassent. Essuyez toute colle sur le dessus du montant~: il fixe la hauteur du rouleau.'
  roller: 'Le dessus de chaque rouleau porte ses mois. Enfilez celui du moment sur la tige, sans colle, à plat sur le montant. Trois méplats serrent la tige dans son trou~: s’ils sont trop justes, tournez-y à la main un foret de Ø~{pin}~mm~; trop lâches, ajoutez du ruban. Il ne doit pas bouger, car 0,3~mm font environ une minute.'
page:
  lathe: À l’échelle {scale}:1~; cotes en millimètres. La longueur est de {length}. Les hauteurs partent du pied, qui repose sur le montant. Alésez le pied sur {depth}, dans l’axe, en ajustement glissant sur une tige de Ø~{bore}. Tenez les diamètres à 0,05 près et laissez la surface mate. Le fichier CSV donne le profil à chaque quart de millimètre.
  lathe_height: Hauteur
  print_rollers: 'Imprimez les rouleaux un par un, clairs et pleins, avec une bordure, en couches de 0,1~mm, et lentement au-dessus du col. Grattez la couture. Vérifiez un diamètre au pied à coulisse d’après lathe/rollers.pdf~: chaque 0,1~mm de trop fait avancer le cadran d’environ 10~s.'
