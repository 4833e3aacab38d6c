using CostRecovery.Documents.Layout;

namespace CostRecovery.Documents;

/// <summary>The operator's logo: a PNG or JPEG image that a document can hold.</summary>
public sealed record Logo(byte[] Content)
{
    public const int LargestPngKilobytes = 2000;

    /// <summary>A JPEG goes into every PDF as it is, where a PNG is scaled down first.</summary>
    public const int LargestJpegKilobytes = 200;

    public const int MostPixelsASide = 3000;

    public string MediaType => IsPng(Content) ? "image/png" : "image/jpeg";

    /// <summary>Goes by the file's bytes, whatever its name says.</summary>
    /// <exception cref="FormatException">It is no such image. The message reads on from "The logo".</exception>
    public static Logo Read(byte[] file)
    {
        if (IsPng(file))
        {
            RequireWithin(file, LargestPngKilobytes, "PNG");
            return new Logo(LogoImages.FromPng(file));
        }

        if (file is [0xFF, 0xD8, 0xFF, ..])
        {
            RequireWithin(file, LargestJpegKilobytes, "JPEG");
            return new Logo(LogoImages.FromJpeg(file));
        }

        throw new FormatException("is not a PNG or JPEG image. Save it as one of those, and choose it again");
    }

    private static bool IsPng(byte[] file) => file is [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..];

    private static void RequireWithin(byte[] file, int kilobytes, string kind)
    {
        if (file.Length > kilobytes * 1000)
        {
            throw new FormatException($"is too large: a {kind} may have up to {kilobytes:N0} KB");
        }
    }
}
