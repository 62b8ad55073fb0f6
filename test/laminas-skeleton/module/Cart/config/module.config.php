<?php

return [
    'router' => [
        'routes' => [
            'shop' => [
                'child_routes' => [
                    'cart' => [
                        'type' => 'Segment',
                        'options' => ['route' => '/basket[#line-:line]', 'defaults' => ['controller' => 'Cart']],
                    ],
                ],
            ],
        ],
    ],
];
