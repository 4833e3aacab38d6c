using System.Globalization;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Support;

internal static class Literals
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static LocalDate Day(string iso) => Values.Date(iso);

    public static Money Usd(string amount) => Values.Amount(amount);

    public static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The arguments of a command line in which none holds a space.</summary>
    public static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static string Sample(string path) => Path.Combine(Repository, "samples", path);

    /// <summary>One of the public files that are not part of the repository. Without it the test is skipped.</summary>
    public static string PublicFile(string path)
    {
        var full = Path.Combine(Repository, "..", "shared", "data", path);
        Assert.SkipUnless(Path.Exists(full), $"There is no ../shared/data/{path}");
        return full;
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "CostRecovery.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}
