"""A Delaunay mesh on integer coordinates. Python's integers make every test exact, so no input can confuse it."""

from __future__ import annotations

Edge = tuple[int, int]
FRAME = 4  # the first vertices: corners far outside, so that every other vertex is an inner one


class Mesh:
    """Counter-clockwise triangles: `apex[a, b]` is the third corner of the one to the left of the edge a → b."""

    def __init__(self, reach: int) -> None:
        self.x, self.y = [-reach, reach, reach, -reach], [-reach, -reach, reach, reach]
        self.apex: dict[Edge, int] = {}
        self.neighbour = [0] * FRAME  # of each vertex, any one
        self.fixed: set[Edge] = set()  # never flipped; held in both directions
        self._add(0, 1, 2)
        self._add(0, 2, 3)

    def side(self, a: int, b: int, x: int, y: int) -> int:
        """Twice the area of the triangle from a and b to the point; positive if that lies to the left."""
        ax, ay = self.x[a], self.y[a]
        return (self.x[b] - ax) * (y - ay) - (self.y[b] - ay) * (x - ax)

    def turn(self, a: int, b: int, c: int) -> int:
        return self.side(a, b, self.x[c], self.y[c])

    def squared_distance(self, a: int, x: int, y: int) -> int:
        return (self.x[a] - x) ** 2 + (self.y[a] - y) ** 2

    def locate(self, x: int, y: int, start: int) -> tuple[int, int, int]:
        """The triangle that holds the point, found by walking from the vertex `start`."""
        a, b = start, self.neighbour[start]
        if self.side(a, b, x, y) < 0:
            a, b = b, a
        coin = 1
        while True:
            c = self.apex[a, b]
            # Among fixed edges a walk that always prefers one side can circle for ever.
            coin = coin * 75 % 65537
            for p, q in ((c, b), (a, c)) if coin & 64 else ((a, c), (c, b)):
                if self.side(p, q, x, y) > 0:
                    a, b = p, q
                    break
            else:
                return a, b, c

    def insert(self, x: int, y: int, triangle: tuple[int, int, int]) -> int:
        """A new vertex in or on an edge of `triangle`, but not on a corner."""
        new = len(self.x)
        self.x.append(x)
        self.y.append(y)
        self.neighbour.append(triangle[0])
        a, b, c = triangle
        rim = []
        for p, q in ((a, b), (b, c), (c, a)):
            if self.side(p, q, x, y):
                rim.append((p, q))
                continue
            beyond = self.apex.pop((q, p))
            del self.apex[p, q]
            rim += [(p, beyond), (beyond, q)]
            if (p, q) in self.fixed:
                self.release(p, q)
                self.fix(p, new)
                self.fix(new, q)
        for p, q in rim:
            self._add(p, q, new)
        self.settle(rim, around_one_vertex=True)
        return new

    def fix(self, a: int, b: int) -> None:
        self.fixed.update(((a, b), (b, a)))

    def release(self, a: int, b: int) -> None:
        self.fixed.difference_update(((a, b), (b, a)))

    def flip(self, a: int, b: int) -> Edge:
        """Swap the edge for the other diagonal of its two triangles, which must form a convex quadrilateral."""
        c, d = self.apex.pop((a, b)), self.apex.pop((b, a))
        self._add(a, d, c)
        self._add(d, b, c)
        return c, d

    def settle(self, edges: list[Edge], around_one_vertex: bool = False) -> None:
        """Flip these edges, and those affected in turn, until no circumcircle holds a vertex that it can see."""
        apex, fixed, x, y = self.apex, self.fixed, self.x, self.y
        while edges:
            a, b = edge = edges.pop()
            c, d = apex.get(edge), apex.get((b, a))
            if c is None or d is None or edge in fixed:
                continue
            dx, dy = x[d], y[d]
            ax, ay, bx, by, cx, cy = x[a] - dx, y[a] - dy, x[b] - dx, y[b] - dy, x[c] - dx, y[c] - dy
            if (
                (ax * ax + ay * ay) * (bx * cy - cx * by)
                + (bx * bx + by * by) * (cx * ay - ax * cy)
                + (cx * cx + cy * cy) * (ax * by - bx * ay)
            ) > 0:
                self.flip(a, b)
                edges += ((a, d), (d, b))
                if not around_one_vertex:
                    edges += ((b, c), (c, a))

    def _add(self, a: int, b: int, c: int) -> None:
        apex, neighbour = self.apex, self.neighbour
        apex[a, b], apex[b, c], apex[c, a] = c, a, b
        neighbour[a], neighbour[b], neighbour[c] = b, c, a
