using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace CostRecovery.App.Accounts;

/// <summary>
/// The address in links that leave the program. It never comes from a request, whose Host header anyone can write.
/// </summary>
internal sealed class PublicAddress(Settings settings, IServer? server = null)
{
    public string Of(string path) => Root().TrimEnd('/') + path;

    private string Root()
    {
        if (settings.Text("PublicUrl") is { Length: > 0 } configured)
        {
            return configured;
        }

        var listening = server?.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault();
        return listening ?? settings.Text("Urls").Split(';')[0];
    }
}
