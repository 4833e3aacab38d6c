using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Support;

internal static class Literals
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static LocalDate Day(string iso) => Values.Date(iso);

    public static Money Usd(string amount) => Values.Amount(amount);

    public static string Sample(string path) => Path.Combine(Repository, "samples", path);

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "CostRecovery.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}
