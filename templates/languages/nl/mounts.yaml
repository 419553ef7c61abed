page:
  level_ceiling: "Het plafond moet vlak en waterpas zijn, en de spiegel in beide richtingen waterpas. Een spiegel die één graad helt, draait zijn straal twee graden: dat is acht minuten of meer."
  align_ceiling: Het raam moet op {facing}° van het ware noorden uitkijken. Een raam dat anders gericht is, vraagt een andere zonnewijzer. De opdracht ‘dialgen wall’ bepaalt de richting van een muur uit een schaduw.
  level_portable: "Zet de zonnewijzer op een waterpas tafel of vensterbank. Hij moet rechtop staan: één graad scheef kost vijf minuten of meer."
  align_portable: Deze zonnewijzer heeft geen noorden nodig. Draai hem bij elke aflezing in zijn geheel tot de schaduwgever naar de zon wijst.
align:
  window: Richting van het raam, vanaf het ware noorden
preview:
  no_light: Geen lichtvlek. De zon mist de spiegel, of zijn licht mist de wijzerplaat.
