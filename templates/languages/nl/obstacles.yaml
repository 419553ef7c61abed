sun_path:
  title: De baan van de zon
  hours: uren in {zone}, zonder zomertijd
  sun: Zon
  horizon: Horizon
  behind: Achter de wijzerplaat
  eaves: Dakrand, vanaf het midden
  year: Door het jaar
  share: Zon in {share}% van het daglicht
  months: 'Onder elke maand: het gemiddelde aantal zonuren op een heldere dag'
chart:
  hidden: Zon achter de horizon
  eaves: In de schaduw van de dakrand
preview:
  hidden: Geen zon op de wijzer. Zij staat achter de horizonlijn.
  eaves: De dakrand beschaduwt de afleesplek.
