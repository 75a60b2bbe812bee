"""4x4 matrices as 16 plain floats in GL's column order, and their stacks."""

import math
from typing import Final, final

from fixedgl.state import checks

Vec4 = tuple[float, float, float, float]
Matrix = tuple[
    float, float, float, float,
    float, float, float, float,
    float, float, float, float,
    float, float, float, float,
]  # fmt: skip

IDENTITY: Final[Matrix] = (1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0)


def multiply(a: Matrix, b: Matrix) -> Matrix:
    a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15 = a
    b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15 = b
    return (
        a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3,
        a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3,
        a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3,
        a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3,
        a0 * b4 + a4 * b5 + a8 * b6 + a12 * b7,
        a1 * b4 + a5 * b5 + a9 * b6 + a13 * b7,
        a2 * b4 + a6 * b5 + a10 * b6 + a14 * b7,
        a3 * b4 + a7 * b5 + a11 * b6 + a15 * b7,
        a0 * b8 + a4 * b9 + a8 * b10 + a12 * b11,
        a1 * b8 + a5 * b9 + a9 * b10 + a13 * b11,
        a2 * b8 + a6 * b9 + a10 * b10 + a14 * b11,
        a3 * b8 + a7 * b9 + a11 * b10 + a15 * b11,
        a0 * b12 + a4 * b13 + a8 * b14 + a12 * b15,
        a1 * b12 + a5 * b13 + a9 * b14 + a13 * b15,
        a2 * b12 + a6 * b13 + a10 * b14 + a14 * b15,
        a3 * b12 + a7 * b13 + a11 * b14 + a15 * b15,
    )


def transform(m: Matrix, vector: Vec4) -> Vec4:
    x, y, z, w = vector
    return (
        m[0] * x + m[4] * y + m[8] * z + m[12] * w,
        m[1] * x + m[5] * y + m[9] * z + m[13] * w,
        m[2] * x + m[6] * y + m[10] * z + m[14] * w,
        m[3] * x + m[7] * y + m[11] * z + m[15] * w,
    )


def transpose(m: Matrix) -> Matrix:
    return m[0], m[4], m[8], m[12], m[1], m[5], m[9], m[13], m[2], m[6], m[10], m[14], m[3], m[7], m[11], m[15]


def inverse_transpose(m: Matrix) -> Matrix:
    """What normals and planes are multiplied by. For a singular matrix it is the identity, as in Mesa."""
    a, b, c, d, e, f, g, h, i, j, k, n, o, p, q, r = m
    # The 2x2 minors of the first two columns and of the last two.
    s0, s1, s2, s3, s4, s5 = a * f - e * b, a * g - e * c, a * h - e * d, b * g - f * c, b * h - f * d, c * h - g * d
    t0, t1, t2, t3, t4, t5 = i * p - o * j, i * q - o * k, i * r - o * n, j * q - p * k, j * r - p * n, k * r - q * n
    determinant = s0 * t5 - s1 * t4 + s2 * t3 + s3 * t2 - s4 * t1 + s5 * t0
    if not abs(determinant) > 1e-25:
        return IDENTITY
    x = 1.0 / determinant
    return (
        (f * t5 - g * t4 + h * t3) * x,
        (g * t2 - e * t5 - h * t1) * x,
        (e * t4 - f * t2 + h * t0) * x,
        (f * t1 - e * t3 - g * t0) * x,
        (c * t4 - b * t5 - d * t3) * x,
        (a * t5 - c * t2 + d * t1) * x,
        (b * t2 - a * t4 - d * t0) * x,
        (a * t3 - b * t1 + c * t0) * x,
        (p * s5 - q * s4 + r * s3) * x,
        (q * s2 - o * s5 - r * s1) * x,
        (o * s4 - p * s2 + r * s0) * x,
        (p * s1 - o * s3 - q * s0) * x,
        (k * s4 - j * s5 - n * s3) * x,
        (i * s5 - k * s2 + n * s1) * x,
        (j * s2 - i * s4 - n * s0) * x,
        (i * s3 - j * s1 + k * s0) * x,
    )


def translation(x: float, y: float, z: float) -> Matrix:
    return 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, x, y, z, 1.0


def scaling(x: float, y: float, z: float) -> Matrix:
    return x, 0.0, 0.0, 0.0, 0.0, y, 0.0, 0.0, 0.0, 0.0, z, 0.0, 0.0, 0.0, 0.0, 1.0


def rotation(degrees: float, x: float, y: float, z: float) -> Matrix:
    length = math.sqrt(x * x + y * y + z * z)
    if length == 0.0:
        return IDENTITY
    angle = math.nan if math.isinf(degrees) else degrees * (math.pi / 180.0)
    x, y, z, s, c = x / length, y / length, z / length, math.sin(angle), math.cos(angle)
    t = 1.0 - c
    return (
        x * x * t + c,     y * x * t + z * s, z * x * t - y * s, 0.0,
        x * y * t - z * s, y * y * t + c,     z * y * t + x * s, 0.0,
        x * z * t + y * s, y * z * t - x * s, z * z * t + c,     0.0,
        0.0,               0.0,               0.0,               1.0,
    )  # fmt: skip


def ortho(left: float, right: float, bottom: float, top: float, near: float, far: float) -> Matrix:
    width, height, depth = right - left, top - bottom, far - near
    return (
        2.0 / width, 0.0, 0.0, 0.0,
        0.0, 2.0 / height, 0.0, 0.0,
        0.0, 0.0, -2.0 / depth, 0.0,
        -(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0,
    )  # fmt: skip


def frustum(left: float, right: float, bottom: float, top: float, near: float, far: float) -> Matrix:
    width, height, depth = right - left, top - bottom, far - near
    return (
        2.0 * near / width, 0.0, 0.0, 0.0,
        0.0, 2.0 * near / height, 0.0, 0.0,
        (right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0,
        0.0, 0.0, -2.0 * far * near / depth, 0.0,
    )  # fmt: skip


@final
class _Saved:
    """Compiled, this holds a matrix without making 16 float objects."""

    def __init__(self, matrix: Matrix) -> None:
        self.matrix = matrix


@final
class MatrixStack:
    def __init__(self, name: str, limit: int) -> None:
        self.name = name
        self.limit = limit
        self.top = IDENTITY
        self._saved: list[_Saved] = []

    def depth(self) -> int:
        return len(self._saved) + 1

    def push(self) -> None:
        if len(self._saved) + 1 == self.limit:
            raise checks.stack_overflow(self.name, self.limit)
        self._saved.append(_Saved(self.top))

    def pop(self) -> Matrix:
        """Take off the matrix that is to become the top."""
        if not self._saved:
            raise checks.stack_underflow(self.name)
        return self._saved.pop().matrix
