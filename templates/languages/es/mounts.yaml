page:
  level_ceiling: El techo debe ser plano y horizontal, y el espejo estar nivelado en ambos sentidos. Un espejo inclinado un grado desvía su rayo dos, es decir, ocho minutos o más.
  align_ceiling: La ventana debe mirar a {facing}° del norte geográfico. Una ventana con otra orientación necesita otro reloj. La orden «dialgen wall» halla el rumbo de una pared a partir de una sombra.
  level_portable: "Ponga el reloj sobre una mesa o un alféizar nivelados. Debe quedar vertical: un grado de inclinación cuesta cinco minutos o más."
  align_portable: Este reloj no necesita el norte. En cada lectura, gírelo entero hasta que el gnomon apunte al Sol.
align:
  window: Rumbo de la ventana, desde el norte geográfico
preview:
  no_light: No hay mancha de luz. El Sol no da en el espejo, o su luz cae fuera del cuadrante.
