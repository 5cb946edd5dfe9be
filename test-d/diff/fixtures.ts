export interface Item {
  id: number;
  price: number;
  tags: string[];
}

export interface Order {
  status: 'open' | 'paid';
  total: number;
  note?: string;
  closed: Date | null;
  customer: { name: string; nick?: string };
  ship?: { city: string; zip: string };
  items: Item[];
  stock: Map<string, Item[]>;
}

export declare const order: Order;
