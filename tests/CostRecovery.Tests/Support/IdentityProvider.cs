using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace CostRecovery.Tests.Support;

/// <summary>
/// A minimal OpenID Connect server on loopback. It vouches for <see cref="Subject"/> without asking anything.
/// </summary>
internal sealed class IdentityProvider(WebApplication app) : IAsyncDisposable
{
    private readonly RsaSecurityKey key = new(RSA.Create(2048)) { KeyId = "only" };

    public string Address => app.Urls.Single();

    public string Subject { get; set; } = "someone";

    public static async Task<IdentityProvider> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var app = builder.Build();
        var provider = new IdentityProvider(app);
        app.MapGet("/.well-known/openid-configuration", provider.Configuration);
        app.MapGet("/keys", provider.Keys);
        app.MapGet("/authorize", Authorize);
        app.MapPost("/token", provider.TokenAsync);
        await app.StartAsync();
        return provider;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    /// <summary>The nonce serves as the code, so that nothing need be remembered.</summary>
    private static IResult Authorize(HttpRequest request)
    {
        var query = request.Query;
        return Results.Redirect($"{query["redirect_uri"]}?code={query["nonce"]}&state={query["state"]}");
    }

    private IResult Configuration() =>
        Results.Json(
            new
            {
                issuer = Address,
                authorization_endpoint = $"{Address}/authorize",
                token_endpoint = $"{Address}/token",
                jwks_uri = $"{Address}/keys",
            }
        );

    private IResult Keys()
    {
        var parameters = key.Rsa.ExportParameters(includePrivateParameters: false);
        var publicKey = new
        {
            kty = "RSA",
            kid = key.KeyId,
            n = Base64UrlEncoder.Encode(parameters.Modulus),
            e = Base64UrlEncoder.Encode(parameters.Exponent),
        };
        return Results.Json(new { keys = new[] { publicKey } });
    }

    private async Task<IResult> TokenAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        var token = new SecurityTokenDescriptor
        {
            Issuer = Address,
            Audience = "costrecovery",
            Claims = new Dictionary<string, object> { ["sub"] = Subject, ["nonce"] = form["code"].ToString() },
            SigningCredentials = new(key, SecurityAlgorithms.RsaSha256),
        };
        var answer = new
        {
            access_token = "unused",
            token_type = "Bearer",
            id_token = new JsonWebTokenHandler().CreateToken(token),
        };
        return Results.Json(answer);
    }
}
