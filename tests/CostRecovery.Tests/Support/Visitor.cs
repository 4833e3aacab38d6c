using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace CostRecovery.Tests.Support;

/// <summary>An answer, after any redirects.</summary>
internal sealed record Reply(HttpResponseMessage Response, byte[] Bytes)
{
    public int Status => (int)Response.StatusCode;

    public Uri Address => Response.RequestMessage!.RequestUri!;

    public string Body => Encoding.UTF8.GetString(Bytes);

    public IHtmlDocument Page => field ??= new HtmlParser().ParseDocument(Body);

    public JsonNode Json => JsonNode.Parse(Body)!;

    public string Text(string selector = "main") =>
        Regex
            .Replace(
                string.Join(' ', Page.QuerySelectorAll(selector).Select(element => element.TextContent)),
                @"\s+",
                " "
            )
            .Trim();

    public string? Value(string name) =>
        Page.QuerySelector($"main [name='{name}']") switch
        {
            IHtmlTextAreaElement area => area.Value,
            IHtmlSelectElement select => select.Value,
            var input => input?.GetAttribute("value"),
        };
}

/// <summary>Someone with cookies of their own, who sends forms as a browser without scripts would.</summary>
internal sealed class Visitor(Uri site) : IDisposable
{
    public HttpClient Http { get; } = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = site };

    public void UseToken(string secret) =>
        Http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", secret);

    public Task<Reply> GetAsync(string path) => SendAsync(HttpMethod.Get, path);

    public Task<Reply> SignInAsync(string name, string password = Site.Password) =>
        SubmitAsync("/account/sign-in", "Sign in", $"name={name}", $"password={password}");

    public async Task<Reply> SubmitAsync(string path, string button, params string[] fields) =>
        await SubmitAsync(await GetAsync(path), button, fields);

    /// <summary>Presses a button. A field is "name=text", or "name@file=content" for a file.</summary>
    public Task<Reply> SubmitAsync(Reply page, string button, params string[] fields)
    {
        var pressed = page
            .Page.QuerySelectorAll("button")
            .Cast<IHtmlButtonElement>()
            .FirstOrDefault(each => each.TextContent.Trim().StartsWith(button, StringComparison.Ordinal));
        Assert.True(pressed is not null, $"No button '{button}' on {page.Address} ({page.Status}): {page.Text()}");
        var given = fields.Select(field => field.Split('=', 2)).Select(pair => (Name: pair[0], Text: pair[1])).ToList();
        var shown = pressed
            .Form!.QuerySelectorAll("input[name], select, textarea")
            .Append(pressed)
            .Select(control =>
                (
                    Name: control.GetAttribute("name") ?? "",
                    Text: control switch
                    {
                        IHtmlInputElement input => input.Type == "file"
                        || (input.Type == "checkbox" && !input.IsChecked)
                            ? null
                            : input.Value,
                        IHtmlSelectElement select => select.Value ?? "",
                        IHtmlTextAreaElement area => area.Value,
                        _ => pressed.GetAttribute("value"),
                    }
                )
            );

        var content = new MultipartFormDataContent();
        foreach (
            var (name, text) in shown
                .Where(field => field.Text is not null && !given.Exists(other => other.Name == field.Name))
                .Select(field => (field.Name, field.Text!))
                .Concat(given)
        )
        {
            if (name.Split('@') is [var field, var file])
            {
                content.Add(new StringContent(text), field, file);
            }
            else
            {
                content.Add(new StringContent(text), name);
            }
        }

        return SendAsync(
            HttpMethod.Post,
            new Uri(
                page.Address,
                pressed.GetAttribute("formaction") ?? pressed.Form.GetAttribute("action") ?? ""
            ).ToString(),
            content
        );
    }

    public Task<Reply> PostAsync(string path, string json = "{}", string? key = null) =>
        SendAsync(HttpMethod.Post, path, new StringContent(json, Encoding.UTF8, "application/json"), key);

    public async Task<Reply> SendAsync(HttpMethod method, string path, HttpContent? content = null, string? key = null)
    {
        var request = new HttpRequestMessage(method, path) { Content = content };
        request.Headers.ExpectContinue = content?.Headers.ContentLength > 100_000;
        if (key is not null)
        {
            request.Headers.Add("Idempotency-Key", key);
        }

        var response = await Http.SendAsync(request, TestContext.Current.CancellationToken);
        return new Reply(response, await response.Content.ReadAsByteArrayAsync(TestContext.Current.CancellationToken));
    }

    public void Dispose() => Http.Dispose();
}
