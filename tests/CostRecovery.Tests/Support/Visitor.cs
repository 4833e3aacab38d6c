using System.Net;
using System.Net.Http.Headers;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace CostRecovery.Tests.Support;

/// <summary>Someone with cookies of their own, who sends forms as a browser without scripts would.</summary>
internal sealed class Visitor : IDisposable
{
    private const string Base64 = "base64:";

    public Visitor(Uri site) =>
        Http = new(new HttpClientHandler { UseProxy = false, CookieContainer = Cookies }) { BaseAddress = site };

    public CookieContainer Cookies { get; } = new();

    public HttpClient Http { get; }

    /// <summary>The field for a file that is no text.</summary>
    public static string File(string field, string name, byte[] content) =>
        $"{field}@{name}={Base64}{Convert.ToBase64String(content)}";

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
        var pressed = FindButton(page, button);
        var given = fields.Select(field => field.Split('=', 2)).Select(pair => new Field(pair[0], pair[1])).ToList();
        var kept = FieldsShown(pressed).Where(field => !given.Exists(other => other.Name == field.Name));
        var action = pressed.GetAttribute("formaction") ?? pressed.Form!.GetAttribute("action") ?? "";
        return SendAsync(HttpMethod.Post, new Uri(page.Address, action).ToString(), Encode(kept.Concat(given)));
    }

    /// <summary>Posts a form that no page need have offered.</summary>
    public Task<Reply> PostFormAsync(string path, params IEnumerable<string> fields)
    {
        var given = fields.Select(field => field.Split('=', 2)).Select(pair => new Field(pair[0], pair[1]));
        return SendAsync(HttpMethod.Post, path, Encode(given));
    }

    /// <summary>Follows the first link that a selector finds.</summary>
    public Task<Reply> FollowAsync(Reply page, string selector) => GetAsync(page.Attribute(selector, "href")!);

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

    private static IHtmlButtonElement FindButton(Reply page, string label)
    {
        var buttons = page.Page.QuerySelectorAll<IHtmlButtonElement>("button");
        var button = buttons.FirstOrDefault(each =>
            each.TextContent.Trim().StartsWith(label, StringComparison.Ordinal)
        );
        Assert.True(button is not null, $"No button '{label}' on {page.Address} ({page.Status}): {page.Text()}");
        return button;
    }

    /// <summary>What the button's form would send as it stands.</summary>
    private static IEnumerable<Field> FieldsShown(IHtmlButtonElement pressed)
    {
        foreach (var control in pressed.Form!.QuerySelectorAll("input[name], select, textarea").Append(pressed))
        {
            if (ValueSent(control) is { } text)
            {
                yield return new Field(control.GetAttribute("name") ?? "", text);
            }
        }
    }

    private static string? ValueSent(IElement control) =>
        control switch
        {
            IHtmlInputElement { Type: "file" } or IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false } =>
                null,
            IHtmlInputElement input => input.Value,
            IHtmlSelectElement select => select.Value ?? "",
            IHtmlTextAreaElement area => area.Value,
            _ => control.GetAttribute("value"),
        };

    private static MultipartFormDataContent Encode(IEnumerable<Field> fields)
    {
        var content = new MultipartFormDataContent();
        foreach (var (name, text) in fields)
        {
            if (name.Split('@') is [var field, var file])
            {
                content.Add(ContentOf(text), field, file);
            }
            else
            {
                content.Add(new StringContent(text), name);
            }
        }

        return content;
    }

    private static HttpContent ContentOf(string text) =>
        text.StartsWith(Base64, StringComparison.Ordinal)
            ? new ByteArrayContent(Convert.FromBase64String(text[Base64.Length..]))
            : new StringContent(text);

    private sealed record Field(string Name, string Text);
}
