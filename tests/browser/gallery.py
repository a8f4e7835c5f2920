"""Every explorer and view, as notebook cells, for the checks that each of them must pass."""

MODELS = """
tee = bk.shapes.tee(100, 150, flange=25, web=12)
loads = [bk.PointLoad(2, at=2), bk.DistributedLoad(3, start=1, end=5)]
beam = bk.Beam(5, [bk.Pin(1), bk.Roller(5)], loads)
tee_beam = beam.replace(section=tee, E=200_000)
"""

# name: (the cell, a handle that changes the picture)
EXPLORERS = {
    "beam": ("bk.explore(beam)", "Load 1 position"),
    "beam, cut": ("bk.explore(beam, cut=2.5)", "Cut"),
    "beam, deflected": ("bk.explore(tee_beam, deflected=True)", "Load 1 position"),
    "beam, stress": ("bk.explore(tee_beam, view='stress')", "Cut"),
    "section, parts": ("bk.explore(tee)", "Part 1 top edge"),
    "section, knife edge": ("bk.explore(tee, view='knife_edge')", "Knife edge"),
    "section, strips": ("bk.explore(tee, view='strips')", "Number of strips"),
    "section, parallel axis": ("bk.explore(tee, view='parallel_axis')", "Axis height"),
    "section, rotating axis": ("bk.explore(tee, view='rotating_axis')", "Axis angle"),
    "bar": ("bk.explore(bk.Bar(100, 2, 10, 200_000))", "Force"),
    "flexure": ("bk.explore(bk.Flexure(tee, 5, 200_000))", "Moment"),
    "capacity": ("bk.explore(bk.Capacity(tee, 40, 100))", "Tension limit"),
    "plastic bending": ("bk.explore(bk.PlasticBending(tee, 250).at(25))", "Moment"),
    "shear stress": ("bk.explore(bk.ShearStress(tee, 20))", "Level"),
    "column": ("bk.explore(bk.Column(tee, 3, 200_000, 250))", "Length"),
    "sketch pad": ("bk.problem('sketch-point-loads').pad()", "V just right of 0 m"),
}
