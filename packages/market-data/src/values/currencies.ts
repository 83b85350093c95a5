/**
 * ISO 4217, with the codes withdrawn since 2020 and the offshore yuan. The runtime's own list is
 * not used, since it changes with the version of Node.
 */
const CURRENCIES: ReadonlySet<string> = new Set(
  `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP
  BYN BZD CAD CDF CHE CHF CHW CLF CLP CNH CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN
  ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD
  JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP
  MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON
  RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP
  TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAF XAG XAU XCD XCG XDR XOF
  XPD XPF XPT YER ZAR ZMW ZWG ZWL`.split(/\s+/),
);

/** The hundredths in which London, Johannesburg and Tel Aviv quote shares. */
const MINOR_UNITS = [
  { code: "GBX", currency: "GBP", spellings: ["GBp", "GBx"] },
  { code: "ZAC", currency: "ZAR", spellings: ["ZAc", "ZAr"] },
  { code: "ILA", currency: "ILS", spellings: ["ILa", "ILs"] },
];

/** An ISO 4217 code in upper case, or CNH, GBX, ZAC or ILA; undefined for any other text. */
export function currencyCode(text: string): string | undefined {
  const written = text.trim();
  const upper = written.toUpperCase();
  const minor = MINOR_UNITS.find(
    ({ code, spellings }) => code === upper || spellings.includes(written),
  );
  if (minor) return minor.code;
  // Vendors mark a minor unit by a small last letter, so USd is cents and must not pass for dollars.
  return CURRENCIES.has(upper) && !/^[A-Z]{2}[a-z]$/.test(written) ? upper : undefined;
}

/** The currency of one of `currencyCode`'s codes, and how much of it one unit is. */
export function mainUnit(code: string): { currency: string; scale: number } {
  const minor = MINOR_UNITS.find((unit) => unit.code === code);
  return minor ? { currency: minor.currency, scale: 0.01 } : { currency: code, scale: 1 };
}
