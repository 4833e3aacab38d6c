using CostRecovery.Documents;

namespace CostRecovery.Tests.Documents;

public class LogoTests
{
    [Fact]
    public void A_png_is_drawn_afresh_so_that_nothing_but_its_pixels_is_kept()
    {
        var logo = Logo.Read([.. Images.Png(300, 80), .. "<script>"u8]);

        Assert.Equal("image/png", logo.MediaType);
        Assert.Equal(-1, logo.Content.AsSpan().IndexOf("<script>"u8));
    }

    [Fact]
    public void A_jpeg_is_kept_as_it_is()
    {
        var logo = Logo.Read(Images.Jpeg);

        Assert.Equal("image/jpeg", logo.MediaType);
        Assert.Equal(Images.Jpeg, logo.Content);
    }

    [Fact]
    public void Anything_but_a_whole_image_of_bounded_size_is_refused()
    {
        static void Refused(string cause, byte[] file) => Expect.Refusal<FormatException>(cause, () => Logo.Read(file));

        Refused("is not a PNG or JPEG", "<svg xmlns='http://www.w3.org/2000/svg'/>"u8.ToArray());
        Refused("is damaged", Images.Png(300, 80)[..^30]);
        Refused("is damaged", Images.Png(300, 80)[..10]);
        Refused("is damaged", Images.Png(10, 10, surplus: 5_000_000));
        Refused("is damaged", Images.Jpeg[..^2]);
        Refused("is damaged", [0xFF, 0xD8, 0xFF, 0xDA, 0xFF, 0xD9]);
        Refused("is 3,001 by 1 pixels", Images.Png(3001, 1));
        Refused("up to 2,000 KB", [.. Images.Png(1, 1), .. new byte[2_000_000]]);
        Refused("up to 200 KB", [.. Images.Jpeg, .. new byte[200_000]]);
    }
}
