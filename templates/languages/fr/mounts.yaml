page:
  level_ceiling: Le plafond doit être plan et horizontal, et le miroir de niveau dans les deux sens. Un miroir incliné d’un degré dévie son rayon de deux, soit huit minutes ou plus.
  align_ceiling: La fenêtre doit regarder à {facing}° du nord géographique. Une fenêtre orientée autrement demande un autre cadran. La commande «~dialgen wall~» trouve l’orientation d’un mur à partir d’une ombre.
  level_portable: "Poser le cadran sur une table ou un appui de niveau. Il doit être vertical~: un degré d’inclinaison coûte cinq minutes ou plus."
  align_portable: Ce cadran n’a pas besoin du nord. À chaque lecture, le tourner tout entier jusqu’à ce que le style pointe vers le Soleil.
align:
  window: Orientation de la fenêtre, depuis le nord géographique
preview:
  no_light: Pas de tache. Le Soleil manque le miroir, ou sa lumière manque le cadran.
