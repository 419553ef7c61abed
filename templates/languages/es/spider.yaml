read:
  month: Lea donde el borde de la sombra cruza la fecha de hoy
how:
  month: Busque el día de hoy en la banda de su mes; los días avanzan hacia el mes siguiente. Sígala hasta el borde de la sombra que proyecta la arista recta del gnomon y lea allí la hora en las líneas onduladas.
key:
  month_halves: Mitad del mes
  month_thirds: Días 11 y 21
  days_outward: "{days}; días hacia fuera"
  days_inward: "{days}; días hacia dentro"
  lines_apart: "{minutes}~minutos entre líneas"
