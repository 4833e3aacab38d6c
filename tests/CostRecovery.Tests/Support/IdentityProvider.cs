using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace CostRecovery.Tests.Support;

/// <summary>The least of an OpenID Connect server, on loopback. It vouches for <see cref="Subject"/> without asking anything.</summary>
internal sealed class IdentityProvider(WebApplication app) : IAsyncDisposable
{
    public string Address => app.Urls.Single();

    public string Subject { get; set; } = "someone";

    public static async Task<IdentityProvider> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var (app, key) = (builder.Build(), new RsaSecurityKey(RSA.Create(2048)) { KeyId = "only" });
        var provider = new IdentityProvider(app);
        var open = key.Rsa.ExportParameters(includePrivateParameters: false);

        app.MapGet("/.well-known/openid-configuration", () => new
            {
                issuer = provider.Address,
                authorization_endpoint = $"{provider.Address}/authorize",
                token_endpoint = $"{provider.Address}/token",
                jwks_uri = $"{provider.Address}/keys",
            });
        app.MapGet("/keys", () => new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = key.KeyId,
                        n = Base64UrlEncoder.Encode(open.Modulus),
                        e = Base64UrlEncoder.Encode(open.Exponent),
                    },
                },
            });
        app.MapGet("/authorize", (HttpRequest request) =>
            Results.Redirect(
                $"{request.Query["redirect_uri"]}?code={request.Query["nonce"]}&state={request.Query["state"]}"
            )
        );
        app.MapPost("/token", async (HttpRequest request) =>
        {
            var claims = new Dictionary<string, object>
            {
                ["sub"] = provider.Subject,
                ["nonce"] = (await request.ReadFormAsync())["code"].ToString(),
            };
            var token = new SecurityTokenDescriptor
            {
                Issuer = provider.Address,
                Audience = "costrecovery",
                Claims = claims,
                SigningCredentials = new(key, SecurityAlgorithms.RsaSha256),
            };
            return new
            {
                access_token = "unused",
                token_type = "Bearer",
                id_token = new JsonWebTokenHandler().CreateToken(token),
            };
        });
        await app.StartAsync();
        return provider;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
