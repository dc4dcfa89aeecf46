"""The demo laboratory's logo: a flame in a bomb."""

from io import BytesIO

from PIL import Image, ImageDraw

TEAL, AMBER = "#14606e", "#f2a93b"


def logo_png() -> bytes:
    image = Image.new("RGBA", (480, 480))
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle((170, 0, 310, 70), 16, TEAL)
    pen.rounded_rectangle((60, 84, 420, 479), 70, TEAL)
    pen.polygon([(240, 140), (312, 296), (168, 296)], AMBER)
    pen.ellipse((160, 250, 320, 410), AMBER)
    png = BytesIO()
    image.save(png, "PNG")
    return png.getvalue()
