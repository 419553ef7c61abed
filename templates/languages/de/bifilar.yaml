read:
  threads: Ablesen, wo sich die Fadenschatten kreuzen
how:
  threads: Die Zeit dort ablesen, wo sich die Schatten der beiden Fäden kreuzen. Derselbe Punkt zeigt das Datum.
plate:
  threads: "Fäden Ø~{diameter}~mm: Nord–Süd {upper}~mm hoch, Ost–West {lower}~mm hoch"
page:
  gnomon_upper_thread: Unter dem oberen Faden
  gnomon_lower_thread: Unter dem unteren Faden
part:
  bow: Bügel
  thread: Faden, Ø~{diameter}~mm
  post: Pfosten, Ø~{diameter}~mm, über {length}~mm hoch
buy:
  threads: "Für die Fäden: {length}~mm dunkle, dehnungsarme Schnur und 2 Zahnstocher"
step:
  bow_base: Den oberen Bügel, den mit den höheren Pfosten, in die Grundplatte leimen. Den unteren quer darüberschieben und ebenfalls einleimen. Jeder passt nur in einer Richtung. Eindrücken, bis ihre langen Kanten bündig sind.
  bow_seat: "Die Platte auf die Bügel legen, die vier Pfosten in ihren Kerben. Noch nicht leimen: Sie verdeckt die Schrauben der Grundplatte."
  bow_threads: Einen Faden verknoten und von hinten durch einen Pfosten führen, sodass er an der beschrifteten Seite des Bügels entlang in den anderen Pfosten läuft. Gerade eben straffen und von hinten mit einem Zahnstocher verkeilen. Ebenso am anderen Bügel. Die Fadenmitten müssen {upper} und {lower}~mm über der Platte liegen.
  bow_finish: Ist die Uhr ausgerichtet und die Grundplatte fest, die Fäden herausnehmen, die Platte flach auf beide Bügel leimen und neu bespannen. Nachspannen, sobald sie durchhängen.
  bow_cross: Den schwarzen Punkt jedes Pfostens durchstechen und die Laschen nach hinten falten. Auf einem ebenen Tisch den unteren Bügel quer über den oberen schieben. Seine bedruckte Seite muss von dem Ende wegzeigen, das den Buchstaben trägt.
  bow_glue: Die vier schwarzen Kerben im Rand der Platte ausschneiden. Die Platte flach auf die Laschen kleben, die Pfosten in den Kerben, ihr oberer Rand am Ende mit dem Buchstaben.
  bow_posts: Die Linien auf waagerechtem Grund anreißen. An jedem Fadenende einen Pfosten setzen, wo es die Anreißtabelle angibt. Den Nord-Süd-Faden mit seiner Mitte {upper}~mm über dem Zifferblatt spannen, den Ost-West-Faden auf {lower}~mm. Keiner darf durchhängen.
