"""The public names, for editors and type checkers. A test keeps this in step with __init__.py."""

from beamkit.drawing import plot as plot
from beamkit.errors import InputError as InputError
from beamkit.errors import InputWarning as InputWarning
from beamkit.errors import UnstableError as UnstableError
from beamkit.homework.student import Homework as Homework
from beamkit.mechanics import shapes as shapes
from beamkit.mechanics.bar import Bar as Bar
from beamkit.mechanics.beam import Beam as Beam
from beamkit.mechanics.capacity import Capacity as Capacity
from beamkit.mechanics.column import Column as Column
from beamkit.mechanics.flexure import Flexure as Flexure
from beamkit.mechanics.loads import Couple as Couple
from beamkit.mechanics.loads import DistributedLoad as DistributedLoad
from beamkit.mechanics.loads import PointLoad as PointLoad
from beamkit.mechanics.parts import Circle as Circle
from beamkit.mechanics.parts import Polygon as Polygon
from beamkit.mechanics.parts import QuarterCircle as QuarterCircle
from beamkit.mechanics.parts import Rectangle as Rectangle
from beamkit.mechanics.parts import Semicircle as Semicircle
from beamkit.mechanics.parts import Trapezoid as Trapezoid
from beamkit.mechanics.parts import Triangle as Triangle
from beamkit.mechanics.plastic import PlasticBending as PlasticBending
from beamkit.mechanics.section import Section as Section
from beamkit.mechanics.shear_stress import ShearStress as ShearStress
from beamkit.mechanics.supports import Fixed as Fixed
from beamkit.mechanics.supports import Pin as Pin
from beamkit.mechanics.supports import Roller as Roller
from beamkit.mechanics.supports import Spring as Spring
from beamkit.problems import kind as kind
from beamkit.problems import load_kinds as load_kinds
from beamkit.problems import practice as practice
from beamkit.problems import problem as problem
from beamkit.problems import problem_names as problem_names
from beamkit.reading import read_quantity as read_quantity
from beamkit.widgets import explore as explore
from beamkit.working import steps as steps
from beamkit.working.comparison import compare as compare

__version__: str
