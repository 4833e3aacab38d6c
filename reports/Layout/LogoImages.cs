using System.Buffers.Binary;
using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Internal.Png.BigGustave;
using PdfSharp.Pdf;

namespace CostRecovery.Documents.Layout;

/// <summary>Checks a logo's image as it is chosen, so that it never stops an invoice from being drawn.</summary>
internal static class LogoImages
{
    /// <summary>About 250 dots to the inch in the masthead.</summary>
    private const int Widest = 640;
    private const int Tallest = 200;

    /// <summary>Draws it afresh, scaled down and on white. Nothing but its pixels is kept.</summary>
    public static byte[] FromPng(byte[] file) =>
        Checked(() =>
        {
            var width = BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(16));
            var height = BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(20));
            RequireBounded(width, height);
            RequireUnpacksWithin(file, mostBytes: (width + 1) * height * 8);
            return ScaledDown(Png.Open(file));
        });

    public static byte[] FromJpeg(byte[] file) =>
        Checked(() =>
        {
            ReadOnlySpan<byte> startOfScan = [0xFF, 0xDA];
            ReadOnlySpan<byte> endOfImage = [0xFF, 0xD9];
            var lastScan = file.AsSpan().LastIndexOf(startOfScan);
            var isWhole = lastScan > 0 && file.AsSpan().LastIndexOf(endOfImage) > lastScan;
            return isWhole ? file : throw Damaged();
        });

    public static XImage Open(byte[] content) =>
        XImage.FromStream(new MemoryStream(content, 0, content.Length, writable: false, publiclyVisible: true));

    /// <summary>The decoders throw whatever a damaged file leads them to.</summary>
    private static byte[] Checked(Func<byte[]> read)
    {
        try
        {
            var content = read();
            DrawOnce(content);
            return content;
        }
        catch (Exception error) when (error is not (FormatException or OutOfMemoryException))
        {
            throw Damaged();
        }
    }

    private static void DrawOnce(byte[] content)
    {
        using var image = Open(content);
        RequireBounded(image.PixelWidth, image.PixelHeight);
        using var pdf = new PdfDocument();
        using var canvas = XGraphics.FromPdfPage(pdf.AddPage());
        canvas.DrawImage(image, 0, 0, 1, 1);
    }

    private static void RequireBounded(long width, long height)
    {
        if (width is < 1 or > Logo.MostPixelsASide || height is < 1 or > Logo.MostPixelsASide)
        {
            throw new FormatException(
                $"is {width:N0} by {height:N0} pixels, and may have up to {Logo.MostPixelsASide:N0} a side"
            );
        }
    }

    /// <summary>The decoder unpacks all that it is given, and a small file can hold gigabytes.</summary>
    private static void RequireUnpacksWithin(byte[] file, long mostBytes)
    {
        using var packed = new MemoryStream();
        var chunk = file.AsSpan(8);
        while (!chunk[4..].StartsWith("IEND"u8))
        {
            var length = BinaryPrimitives.ReadInt32BigEndian(chunk);
            if (chunk[4..].StartsWith("IDAT"u8))
            {
                packed.Write(chunk.Slice(8, length));
            }

            chunk = chunk[8..][length..][4..];
        }

        packed.Position = 0;
        using var pixels = new ZLibStream(packed, CompressionMode.Decompress);
        var buffer = new byte[81_920];
        while (pixels.Read(buffer) is > 0 and var count)
        {
            mostBytes -= count;
            if (mostBytes < 0)
            {
                throw Damaged();
            }
        }
    }

    private static byte[] ScaledDown(Png image)
    {
        var step = Math.Max((image.Width + Widest - 1) / Widest, (image.Height + Tallest - 1) / Tallest);
        var width = (image.Width + step - 1) / step;
        var height = (image.Height + step - 1) / step;
        var scaled = PngBuilder.Create(width, height, hasAlphaChannel: true);
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                scaled.SetPixel(AverageOnWhite(image, x * step, y * step, step), x, y);
            }
        }

        return scaled.Save();
    }

    private static Pixel AverageOnWhite(Png image, int left, int top, int side)
    {
        var red = 0;
        var green = 0;
        var blue = 0;
        var count = 0;
        for (var y = top; y < Math.Min(top + side, image.Height); y++)
        {
            for (var x = left; x < Math.Min(left + side, image.Width); x++)
            {
                var pixel = image.GetPixel(x, y);
                red += OnWhite(pixel.R, pixel.A);
                green += OnWhite(pixel.G, pixel.A);
                blue += OnWhite(pixel.B, pixel.A);
                count++;
            }
        }

        return new Pixel((byte)(red / count), (byte)(green / count), (byte)(blue / count));
    }

    private static int OnWhite(int colour, int opacity) => colour * opacity / 255 + 255 - opacity;

    private static FormatException Damaged() =>
        new("is damaged, or a kind of image that cannot be read. Save it again as a plain PNG");
}
