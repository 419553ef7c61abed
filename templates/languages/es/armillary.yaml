note:
  rings: Cerca del mediodía el aro vertical da una segunda sombra, más tenue y el doble de rápida; lea la de la varilla. Cerca de un equinoccio la banda sombrea su propio centro a primera y última hora; lea entonces junto a un borde.
part:
  meridian-ring: Aro meridiano
  equator: Ecuador
  bearing: Cojinete
step:
  sphere_stand: Pegue el travesaño en la base. Deslice el aro meridiano en su ranura central y los costados en las otras, y péguelos en la base. Cada uno entra en un solo sentido. Meta cada unión a fondo y siga antes de que fragüe la cola.
  sphere_floor: Doble hacia atrás las pestañas del aro meridiano y de los costados. Deslice el aro en la ranura central del travesaño y los costados en las otras, con todas las N al mismo lado. Póngalos sobre las líneas de puntos del fondo, N con N, y pegue las pestañas.
  sphere_equator: Pase un extremo del ecuador por el aro, con su nombre hacia la punta de la flecha. Desde dentro, métalo a fondo en las ranuras del aro y de ambos costados, y péguelo.
  sphere_band: Curve la banda con las líneas hacia dentro y lo alto de los números hacia la punta de la flecha. Encájela en el ecuador, entre los dos topes del aro y con cada muesca bajo un gancho. Si es demasiado larga, lime por igual ambas muescas. Luego péguela por detrás.
  sphere_paper_band: Doble hacia atrás las pestañas del ecuador. Curve la banda sobre una botella, con las líneas hacia dentro y lo alto de los números hacia la punta de la flecha. Meta un extremo bajo cada gancho y pegue la banda a las pestañas, centrada en el ecuador todo alrededor.
  sphere_rod: Corte la varilla a {rod}~mm y ensarte en ella los dos cojinetes. Desde el lado, lleve sus extremos entre los dos pares de espigas del aro. Deslice cada cojinete hacia fuera sobre sus espigas y péguelo.
