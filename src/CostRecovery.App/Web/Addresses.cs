namespace CostRecovery.App.Web;

internal static class Addresses
{
    public static bool IsLoopback(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback;
}
