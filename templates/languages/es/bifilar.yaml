read:
  threads: Lea donde se cruzan las sombras de los hilos
how:
  threads: Lea la hora donde se cruzan las sombras de los dos hilos. El mismo punto da la fecha.
plate:
  threads: "Hilos de Ø~{diameter}~mm: norte–sur a {upper}~mm, este–oeste a {lower}~mm de altura"
page:
  gnomon_upper_thread: Bajo el hilo superior
  gnomon_lower_thread: Bajo el hilo inferior
part:
  bow: Arco
  thread: Hilo, Ø~{diameter}~mm
  post: Poste, Ø~{diameter}~mm, de más de {length}~mm de alto
buy:
  threads: "Para los hilos: {length}~mm de cordón oscuro que no ceda, y 2 palillos"
step:
  bow_base: Pegue en la base el arco superior, el de los postes más altos. Deslice el inferior a través de él y péguelo también. Cada uno entra en un solo sentido. Apriételos hasta que sus bordes largos queden a ras.
  bow_seat: "Ponga la placa sobre los arcos, con los cuatro postes en sus muescas. No la pegue aún: tapa los tornillos de la base."
  bow_threads: Anude un hilo y páselo desde atrás por un poste, de modo que corra por la cara rotulada del arco hasta el otro poste. Ténselo lo justo y acúñelo por detrás con un palillo. Haga lo mismo en el otro arco. El centro de los hilos debe quedar a {upper} y {lower}~mm de la placa.
  bow_finish: Con el reloj orientado y la base apretada, quite los hilos, pegue la placa plana sobre ambos arcos y vuelva a ponerlos. Ténselos cuando se aflojen.
  bow_cross: Perfore el punto negro de cada poste y doble las pestañas hacia atrás. En una mesa plana, deslice el arco inferior a través del superior. Su cara impresa debe dar la espalda al extremo que lleva la letra.
  bow_glue: Corte las cuatro muescas negras del borde de la placa. Péguela plana sobre las pestañas, con los postes en esas muescas y su parte superior en el extremo con la letra.
  bow_posts: Trace las líneas en un suelo nivelado. Fije un poste en cada extremo de cada hilo, donde indica la tabla de replanteo. Tense el hilo norte–sur con su centro a {upper}~mm de la cara, y el este–oeste a {lower}~mm. Ninguno debe combarse.
