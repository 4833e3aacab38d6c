using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace CostRecovery.Tests.Support;

/// <summary>Image files to choose as a logo.</summary>
internal static class Images
{
    /// <summary>Eight pixels a side, as Chromium saved it.</summary>
    public static byte[] Jpeg { get; } =
        Convert.FromBase64String(
            """
            /9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAFA3PEY8MlBGQUZaVVBfeMiCeG5uePWvuZHI////////////////////////////////
            ////////////////////2wBDAVVaWnhpeOuCguv/////////////////////////////////////////////////////////////
            ////////////wAARCAAIAAgDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAT/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QA
            FAEBAAAAAAAAAAAAAAAAAAAAAP/EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAMAwEAAhEDEQA/ALQAf//Z
            """
        );

    /// <summary>A black PNG, a byte to a pixel.</summary>
    /// <param name="surplus">Bytes of pixels beyond those that its header declares.</param>
    public static byte[] Png(int width, int height, int surplus = 0)
    {
        using var pixels = new MemoryStream();
        using (var packer = new ZLibStream(pixels, CompressionLevel.Optimal))
        {
            packer.Write(new byte[(width + 1) * height + surplus]);
        }

        return
        [
            .. Convert.FromHexString("89504E470D0A1A0A"),
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), 8, 0, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. pixels.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData) =>
        [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(Crc32.HashToUInt32(typeAndData))];

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
