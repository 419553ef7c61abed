read:
  threads: Lire au croisement des ombres des fils
how:
  threads: Lire l’heure au croisement des ombres des deux fils. Le même point donne la date.
plate:
  threads: "Fils de Ø~{diameter}~mm~: nord–sud à {upper}~mm, est–ouest à {lower}~mm de haut"
page:
  gnomon_upper_thread: Sous le fil supérieur
  gnomon_lower_thread: Sous le fil inférieur
part:
  bow: Arceau
  thread: Fil, Ø~{diameter}~mm
  post: Poteau, Ø~{diameter}~mm, de plus de {length}~mm de haut
buy:
  threads: "Pour les fils~: {length}~mm de cordon sombre qui ne s’étire pas, et 2 cure-dents"
step:
  bow_base: Coller dans le socle l’arceau supérieur, aux montants plus hauts. Glisser l’arceau inférieur en travers et le coller aussi. Chacun n’entre que dans un sens. Les enfoncer jusqu’à ce que leurs longs bords affleurent.
  bow_seat: "Poser la table sur les arceaux, les quatre montants dans ses encoches. Ne pas encore la coller~: elle cache les vis du socle."
  bow_threads: Nouer un fil et le passer par l’arrière dans un montant, pour qu’il longe le côté marqué de l’arceau jusqu’à l’autre montant. Le tendre à peine et le coincer par l’arrière avec un cure-dent. Faire de même sur l’autre arceau. Le milieu des fils doit être à {upper} et {lower}~mm de la table.
  bow_finish: Une fois le cadran orienté et le socle serré, retirer les fils, coller la table à plat sur les deux arceaux et les remettre. Les retendre dès qu’ils fléchissent.
  bow_cross: Percer le point noir de chaque montant et rabattre les languettes en arrière. Sur une table plane, glisser l’arceau inférieur en travers du supérieur. Son côté imprimé doit tourner le dos au bout qui porte une lettre.
  bow_glue: Découper les quatre encoches noires au bord de la table. La coller à plat sur les languettes, les montants dans ces encoches et son haut au bout qui porte la lettre.
  bow_posts: Tracer les lignes sur un sol de niveau. Fixer un poteau à chaque bout de chaque fil, selon le tableau de traçage. Tendre le fil nord–sud avec son milieu à {upper}~mm de la table, et le fil est–ouest à {lower}~mm. Aucun ne doit fléchir.
