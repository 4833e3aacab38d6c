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

    public string? MediaType => Response.Content.Headers.ContentType?.MediaType;

    public string Body => Encoding.UTF8.GetString(Bytes);

    public IHtmlDocument Page => field ??= new HtmlParser().ParseDocument(Body);

    public JsonNode Json => JsonNode.Parse(Body)!;

    public string Heading => Text("h1");

    public string Alert => Text("[role=alert]");

    public string Text(string selector = "main")
    {
        var texts = Page.QuerySelectorAll(selector).Select(element => element.TextContent);
        return Regex.Replace(string.Join(' ', texts), @"\s+", " ").Trim();
    }

    public string? Attribute(string selector, string name) => Page.QuerySelector(selector)!.GetAttribute(name);

    /// <summary>What a field of the page's form holds.</summary>
    public string? Value(string name) =>
        Page.QuerySelector($"main [name='{name}']") switch
        {
            IHtmlTextAreaElement area => area.Value,
            IHtmlSelectElement select => select.Value,
            var input => input?.GetAttribute("value"),
        };
}
