using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace CostRecovery.App.Accounts;

/// <summary>The address in links that leave the program. It never comes from a request, whose Host header anyone can write.</summary>
internal sealed class PublicAddress(Settings settings, IServer? server = null)
{
    public string Of(string path) =>
        (
            settings.Text("PublicUrl") is { Length: > 0 } given
                ? given
                : server?.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault()
                    ?? settings.Text("Urls").Split(';')[0]
        ).TrimEnd('/') + path;
}
