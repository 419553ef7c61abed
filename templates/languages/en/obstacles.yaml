sun_path:
  title: The Sun’s path
  hours: hours in {zone}, without summer time
  sun: Sun
  horizon: Horizon
  behind: Behind the face
  eaves: Eaves, from the dial’s middle
  year: Through the year
  share: Sun in {share}% of the daylight
  months: 'Under each month: its mean hours of Sun on a clear day'
chart:
  hidden: Sun behind the horizon
  eaves: Shaded by the eaves
preview:
  hidden: No Sun on the dial. It is behind the skyline.
  eaves: The eaves shade the place to read.
